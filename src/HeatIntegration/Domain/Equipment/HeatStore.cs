namespace HeatIntegration.Domain;

/// <summary>A store that may be built, and is only if it pays. It holds a fluid at two temperatures, as two tanks do. Immutable.</summary>
/// <remarks>After a period of h hours it holds its content before x (1 - loss) ^ h + h x (charge - discharge).</remarks>
public sealed class HeatStore
{
    /// <summary>The least difference between its two temperatures, in kelvin.</summary>
    internal const double MinSpan = 10;

    /// <summary>
    /// Creates a store that costs nothing to build and loses nothing, whose temperatures are chosen once for all periods.
    /// </summary>
    /// <param name="name">Its name. Its streams are <c>NAME charge</c> and <c>NAME discharge</c>.</param>
    /// <param name="cold">The temperatures at which it may keep its spent fluid.</param>
    /// <param name="hot">The temperatures at which it may keep its heated fluid, at least 10 K above the other.</param>
    /// <exception cref="ProblemException">A figure is out of range.</exception>
    public HeatStore(string name, ValueRange cold, ValueRange hot)
    {
        Name = Require.Name(name, "store");
        Cold = EquipmentValidator.Ordered(cold, Place, "cold temperature");
        Hot = EquipmentValidator.Ordered(hot, Place, "hot temperature");
        if (hot.High - cold.Low < MinSpan - Tolerance.SameTemperature)
        {
            throw Require.Fault(
                $"{Place}: it is hot at {hot.High} at most, and cold at {cold.Low} at least. Set the two at least {MinSpan} K apart.");
        }
    }

    /// <summary>Creates a store that costs nothing to build and loses nothing, with fixed temperatures.</summary>
    /// <inheritdoc cref="HeatStore(string, ValueRange, ValueRange)"/>
    public HeatStore(string name, double cold, double hot)
        : this(name, new ValueRange(cold, cold), new ValueRange(hot, hot))
    {
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The temperatures at which it may keep its spent fluid. The ends are equal where there is no choice.</summary>
    public ValueRange Cold { get; }

    /// <summary>The temperatures at which it may keep its heated fluid. The ends are equal where there is no choice.</summary>
    public ValueRange Hot { get; }

    /// <summary>The share of its content that is lost in an hour.</summary>
    public double Loss { get; private set; }

    /// <summary>The capital for a store of any size.</summary>
    public double Fixed { get; private set; }

    /// <summary>The capital for each kWh of its largest content.</summary>
    public double PerKwh { get; private set; }

    /// <summary>Of both its streams, in kW/(m2 K); null where unknown.</summary>
    public double? FilmCoefficient { get; private set; }

    /// <summary>The name of its cold stream, in rules and in the expanded problem.</summary>
    public string ChargeName => $"{Name} charge";

    /// <summary>The name of its hot stream.</summary>
    public string DischargeName => $"{Name} discharge";

    internal string Place => $"Store '{Name}'";

    /// <summary>A copy that loses this share of its content in an hour.</summary>
    public HeatStore WithLoss(double loss) => Copy(copy => copy.Loss = loss is >= 0 and < 1
        ? loss
        : throw Require.Fault($"{Place}: the loss is {loss}. Give the share lost in an hour, from 0 to below 1, such as 0.002."));

    /// <summary>A copy whose capital is fixed + per kWh x its largest content. The cost law's annual factor applies to it.</summary>
    public HeatStore WithCapital(double fixedCost, double perKwh) => Copy(copy =>
    {
        copy.Fixed = Require.NotNegative(fixedCost, Place, "fixed cost");
        copy.PerKwh = Require.NotNegative(perKwh, Place, "cost per kWh");
    });

    /// <summary>A copy with this film coefficient, in kW/(m2 K).</summary>
    public HeatStore WithFilmCoefficient(double? filmCoefficient) =>
        Copy(copy => copy.FilmCoefficient = Require.Positive(filmCoefficient, Place, "film coefficient"));

    /// <inheritdoc/>
    public override string ToString() => Name;

    private HeatStore Copy(Action<HeatStore> change)
    {
        var copy = (HeatStore)MemberwiseClone();
        change(copy);
        return copy;
    }
}
