namespace HeatIntegration.Domain;

/// <summary>A heat pump that may be built, and is only if it pays. Immutable.</summary>
/// <remarks>Its COP is the Carnot efficiency x condensing / (condensing - evaporating), in kelvin.</remarks>
public sealed class HeatPump
{
    private const double UsualMinLift = 10;

    /// <summary>Creates a heat pump that costs nothing to build, whose temperatures are chosen once for all periods.</summary>
    /// <param name="name">Its name. Its streams are <c>NAME evaporator</c> and <c>NAME condenser</c>.</param>
    /// <param name="evaporating">The temperatures at which it may take heat.</param>
    /// <param name="condensing">The temperatures at which it may give heat.</param>
    /// <param name="carnotEfficiency">Its COP as a share of the ideal one: above 0, and at most 1.</param>
    /// <exception cref="ProblemException">A figure is out of range.</exception>
    public HeatPump(string name, ValueRange evaporating, ValueRange condensing, double carnotEfficiency)
    {
        Name = Require.Name(name, "heat pump");
        Evaporating = EquipmentValidator.Ordered(evaporating, Place, "evaporating temperature");
        Condensing = EquipmentValidator.Ordered(condensing, Place, "condensing temperature");
        CarnotEfficiency = carnotEfficiency is > 0 and <= 1
            ? carnotEfficiency
            : throw Require.Fault($"{Place}: the Carnot efficiency is {carnotEfficiency}. Give a share above 0 and up to 1, such as 0.5.");
    }

    /// <summary>Creates a heat pump that costs nothing to build, with fixed temperatures.</summary>
    /// <inheritdoc cref="HeatPump(string, ValueRange, ValueRange, double)"/>
    public HeatPump(string name, double evaporating, double condensing, double carnotEfficiency)
        : this(name, new ValueRange(evaporating, evaporating), new ValueRange(condensing, condensing), carnotEfficiency)
    {
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The temperatures at which it may take heat. The ends are equal where there is no choice.</summary>
    public ValueRange Evaporating { get; }

    /// <summary>The temperatures at which it may give heat. The ends are equal where there is no choice.</summary>
    public ValueRange Condensing { get; }

    /// <summary>Its COP as a share of the ideal one.</summary>
    public double CarnotEfficiency { get; }

    /// <summary>The least by which it condenses above its evaporating temperature, in kelvin; 10 by default.</summary>
    public double MinLift { get; private set; } = UsualMinLift;

    /// <summary>The most by which it does so; null for no limit.</summary>
    public double? MaxLift { get; private set; }

    /// <summary>The capital for a machine of any size.</summary>
    public double Fixed { get; private set; }

    /// <summary>The capital for each kW of its largest condenser load.</summary>
    public double PerKw { get; private set; }

    /// <summary>Of both its streams, in kW/(m2 K); null where unknown.</summary>
    public double? FilmCoefficient { get; private set; }

    /// <summary>The name of its hot stream, in rules and in the expanded problem.</summary>
    public string CondenserName => $"{Name} condenser";

    /// <summary>The name of its cold stream.</summary>
    public string EvaporatorName => $"{Name} evaporator";

    internal string Place => $"Heat pump '{Name}'";

    /// <summary>A copy with these limits on its lift, in kelvin.</summary>
    public HeatPump WithLift(double minLift, double? maxLift) => Copy(copy =>
    {
        copy.MinLift = Require.NotNegative(minLift, Place, "least lift");
        copy.MaxLift = Require.Positive(maxLift, Place, "greatest lift");
    });

    /// <summary>A copy whose capital is fixed + per kW x its largest condenser load. The cost law's annual factor applies to it.</summary>
    public HeatPump WithCapital(double fixedCost, double perKw) => Copy(copy =>
    {
        copy.Fixed = Require.NotNegative(fixedCost, Place, "fixed cost");
        copy.PerKw = Require.NotNegative(perKw, Place, "cost per kW");
    });

    /// <summary>A copy with this film coefficient, in kW/(m2 K).</summary>
    public HeatPump WithFilmCoefficient(double? filmCoefficient) =>
        Copy(copy => copy.FilmCoefficient = Require.Positive(filmCoefficient, Place, "film coefficient"));

    /// <inheritdoc/>
    public override string ToString() => Name;

    private HeatPump Copy(Action<HeatPump> change)
    {
        var copy = (HeatPump)MemberwiseClone();
        change(copy);
        return copy;
    }
}
