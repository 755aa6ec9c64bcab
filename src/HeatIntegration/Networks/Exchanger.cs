using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>An exchanger, heater or cooler, serving one pair in all periods. Immutable.</summary>
public sealed class Exchanger
{
    internal const int MostShells = 999;

    /// <summary>Creates an exchanger.</summary>
    /// <param name="name">Its name, by which pipes refer to it.</param>
    /// <param name="hot">The stream or utility that gives heat.</param>
    /// <param name="cold">The stream or utility that takes it.</param>
    /// <param name="loads">In kW, by period name. It is idle in a period that is left out.</param>
    /// <param name="area">The installed area in m2; null where it is not sized.</param>
    /// <param name="bypassSide">The side that has a bypass, if any.</param>
    /// <param name="bypass">The share of that side's branch that is sent around it, by period name.</param>
    /// <exception cref="ProblemException">A name is blank or reserved, both sides are the same, or a figure is out of range.</exception>
    public Exchanger(
        string name,
        string hot,
        string cold,
        IReadOnlyDictionary<string, double>? loads = null,
        double? area = null,
        StreamKind? bypassSide = null,
        IReadOnlyDictionary<string, double>? bypass = null)
    {
        Name = Require.Name(name, "heat exchanger");
        string place = $"Exchanger '{name}'";
        if (name is Pipe.Supply or Pipe.Target)
        {
            throw Require.Fault($"{place}: that name stands for an end of a stream. Rename it.");
        }

        Hot = Require.Name(hot, $"hot side of exchanger '{name}'");
        Cold = Require.Name(cold, $"cold side of exchanger '{name}'");
        if (hot == cold)
        {
            throw Require.Fault($"{place}: both of its sides are '{hot}'. Name a hot stream and a cold one.");
        }

        Loads = ByPeriod.Copy(loads, place, "load");
        Area = Require.NotNegative(area, place, "area");
        BypassSide = bypassSide is { } side ? Require.Defined(side, place, "bypass side") : null;
        Bypass = ByPeriod.Copy(bypass, place, "bypass");
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The stream or utility that gives heat.</summary>
    public string Hot { get; private set; }

    /// <summary>The stream or utility that takes heat.</summary>
    public string Cold { get; private set; }

    /// <summary>In kW, by period name; empty where the network has not been given loads.</summary>
    public IReadOnlyDictionary<string, double> Loads { get; private set; }

    /// <summary>The installed area in m2; null where it is not sized.</summary>
    public double? Area { get; private set; }

    /// <summary>The side that has a bypass; null where there is none, as on a heater or cooler.</summary>
    public StreamKind? BypassSide { get; private set; }

    /// <summary>The share of that side's branch that is sent around it, by period name: 1 where it is idle.</summary>
    public IReadOnlyDictionary<string, double> Bypass { get; private set; }

    /// <summary>The name of one of the problem's exchanger types; null for the first that fits it.</summary>
    public string? Type { get; private set; }

    /// <summary>The number of equal shells in series that share its area.</summary>
    public int Shells { get; private set; } = 1;

    /// <summary>A known U, in kW/(m2 K), which replaces film coefficients and fouling; null where it follows from those.</summary>
    public double? OverallCoefficient { get; private set; }

    /// <summary>Whether a retrofit leaves it where and as it is.</summary>
    public bool IsLocked { get; private set; }

    /// <summary>Whether it is already installed, and so free of the least load, the least Ft and the largest shell.</summary>
    internal bool IsExisting { get; private set; }

    /// <summary>In kW, over all periods.</summary>
    internal double LargestLoad => Loads.Values.Append(0).Max();

    private string Place => $"Exchanger '{Name}'";

    /// <summary>Its load in the named period, in kW; zero where none is given.</summary>
    public double LoadIn(string period) => Loads.GetValueOrDefault(period);

    /// <summary>Its bypass share in the named period; zero where none is given.</summary>
    public double BypassIn(string period) => Bypass.GetValueOrDefault(period);

    /// <summary>The type that it states, or else the first that fits it; null where the problem has no such type.</summary>
    public ExchangerType? TypeIn(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Type is null ? problem.TypeOf(Hot, Cold) : problem.ExchangerTypes.FirstOrDefault(type => type.Name == Type);
    }

    /// <summary>A copy with this area, in m2, and without the bypass shares that suited the old one.</summary>
    public Exchanger WithArea(double? area) => Copy(copy =>
    {
        copy.Area = Require.NotNegative(area, Place, "area");
        copy.BypassSide = area is null ? null : BypassSide;
        copy.Bypass = ByPeriod.Copy(null, Place, "bypass");
    });

    /// <summary>A copy of the named type; null for the first that fits it.</summary>
    public Exchanger WithType(string? type) =>
        Copy(copy => copy.Type = type is null ? null : Require.Name(type, $"type of exchanger '{Name}'"));

    /// <summary>A copy with this many shells in series.</summary>
    public Exchanger WithShells(int shells) => shells is >= 1 and <= MostShells
        ? Copy(copy => copy.Shells = shells)
        : throw Require.Fault($"{Place}: it has {shells} shells. Give a whole number from 1 to {MostShells}.");

    /// <summary>A copy with this known U, in kW/(m2 K).</summary>
    public Exchanger WithOverallCoefficient(double? overallCoefficient) =>
        Copy(copy => copy.OverallCoefficient = Require.Positive(overallCoefficient, Place, "overall coefficient"));

    /// <summary>A copy that a retrofit must leave alone, or may change.</summary>
    public Exchanger WithLock(bool isLocked) => Copy(copy => copy.IsLocked = isLocked);

    /// <inheritdoc/>
    public override string ToString() => $"{Name} ({Hot}-{Cold})";

    /// <summary>The same equipment, run in another way.</summary>
    internal Exchanger WithOperation(
        IReadOnlyDictionary<string, double>? loads, StreamKind? bypassSide, IReadOnlyDictionary<string, double>? bypass) => Copy(copy =>
    {
        copy.Loads = ByPeriod.Copy(loads, Place, "load");
        copy.BypassSide = bypassSide;
        copy.Bypass = ByPeriod.Copy(bypass, Place, "bypass");
    });

    internal Exchanger WithSides(string hot, string cold) => Copy(copy => (copy.Hot, copy.Cold) = (hot, cold));

    internal Exchanger AsExisting() => Copy(copy => copy.IsExisting = true);

    private Exchanger Copy(Action<Exchanger> change)
    {
        var copy = (Exchanger)MemberwiseClone();
        change(copy);
        return copy;
    }
}
