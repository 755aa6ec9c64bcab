using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>A source or sink of heat that is bought as needed, such as steam or cooling water. Immutable.</summary>
public sealed class Utility
{
    private HashSet<string>? available;

    /// <summary>Creates a utility.</summary>
    /// <param name="name">Its name, which no stream may have.</param>
    /// <param name="kind">Whether it gives or takes heat.</param>
    /// <param name="supply">The temperature at which it enters.</param>
    /// <param name="target">The temperature at which it leaves. Its heat is spread evenly between the two.</param>
    /// <param name="cost">Per kW and year; negative for a credit.</param>
    /// <param name="filmCoefficient">In kW/(m2 K).</param>
    /// <param name="approachContribution">Its own part of any approach, in kelvin.</param>
    /// <param name="periods">The names of the periods in which it exists; null for all.</param>
    /// <exception cref="ProblemException">A figure is out of range, or the temperatures contradict the kind.</exception>
    public Utility(
        string name,
        StreamKind kind,
        double supply,
        double target,
        double cost,
        double? filmCoefficient = null,
        double? approachContribution = null,
        IEnumerable<string>? periods = null)
    {
        Name = Require.Name(name, "utility");
        string place = $"Utility '{name}'";
        Kind = Require.Defined(kind, place, "kind");
        Supply = Require.Finite(supply, place, "supply");
        Target = Require.Finite(target, place, "target");
        Cost = Require.Finite(cost, place, "cost");
        FilmCoefficient = Require.Positive(filmCoefficient, place, "film coefficient");
        ApproachContribution = Require.NotNegative(approachContribution, place, "approach contribution");
        Periods = periods?.ToImmutableArray();
        available = Periods?.ToHashSet(StringComparer.Ordinal);
        RequireDirection(place);
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>Whether it gives or takes heat.</summary>
    public StreamKind Kind { get; }

    /// <summary>The temperature at which it enters.</summary>
    public double Supply { get; private set; }

    /// <summary>The temperature at which it leaves.</summary>
    public double Target { get; private set; }

    /// <summary>Per kW and year; negative for a credit.</summary>
    public double Cost { get; private set; }

    /// <summary>The most that it can give or take in any period, in kW; null for no limit.</summary>
    public double? Capacity { get; private set; }

    /// <summary>In kg of CO2 for each MWh; null where not stated.</summary>
    public double? Emissions { get; private set; }

    /// <summary>The figures that differ in some periods, by period name. It stays one utility, with one set of exchangers.</summary>
    public ImmutableDictionary<string, UtilityFigures> ByPeriod { get; private set; } = ImmutableDictionary<string, UtilityFigures>.Empty;

    /// <inheritdoc cref="Stream.Fouling"/>
    public double Fouling { get; private set; }

    /// <summary>In kW/(m2 K); null where unknown.</summary>
    public double? FilmCoefficient { get; }

    /// <summary>Its own part of any approach, in kelvin; null for half the problem's minimum approach.</summary>
    public double? ApproachContribution { get; }

    /// <summary>The names of the periods in which it exists; null for all.</summary>
    public ImmutableArray<string>? Periods { get; private set; }

    private string Place => $"Utility '{Name}'";

    /// <summary>Whether it exists in the named period.</summary>
    public bool IsAvailableIn(string period) => available?.Contains(period) != false;

    /// <summary>A copy that gives or takes at most this many kW.</summary>
    public Utility WithCapacity(double? capacity) => Copy(copy => copy.Capacity = Require.NotNegative(capacity, Place, "capacity"));

    /// <summary>A copy that emits this many kg of CO2 for each MWh; negative where it saves them elsewhere.</summary>
    public Utility WithEmissions(double? emissions) => Copy(copy => copy.Emissions = Require.Finite(emissions, Place, "emission factor"));

    /// <summary>A copy with this fouling resistance, in m2 K/kW.</summary>
    public Utility WithFouling(double fouling) => Copy(copy => copy.Fouling = Require.NotNegative(fouling, Place, "fouling"));

    /// <summary>A copy with these figures in the named period, in place of any that it had there.</summary>
    /// <exception cref="ProblemException">A figure is out of range, or the temperatures contradict the kind.</exception>
    public Utility WithFiguresIn(string period, UtilityFigures figures)
    {
        ArgumentNullException.ThrowIfNull(figures);
        string place = $"{Place}, period '{Require.Name(period, "period")}'";
        Require.Finite(figures.Supply, place, "supply");
        Require.Finite(figures.Target, place, "target");
        Require.Finite(figures.Cost, place, "cost");
        Require.NotNegative(figures.Capacity, place, "capacity");
        Require.Finite(figures.Emissions, place, "emission factor");
        Having(figures).RequireDirection(place);
        return Copy(copy => copy.ByPeriod = ByPeriod.SetItem(period, figures));
    }

    /// <summary>This utility with the figures that it has in the named period. Its cost leaves out the carbon price.</summary>
    public Utility In(string period) => ByPeriod.TryGetValue(period, out UtilityFigures? figures) ? Having(figures) : this;

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>This utility as a stream, at the flow that the load sets.</summary>
    internal Stream AsStream(double load) =>
        Stream.FromDuty(Name, Supply, Target, load, Kind).WithSurface(FilmCoefficient, Fouling, ApproachContribution);

    /// <summary>With its emissions in its cost, at this price for a kW-year at 1 kg/MWh.</summary>
    internal Utility WithCarbonAt(double price) =>
        price == 0 || Emissions is not { } emissions ? this : Copy(copy => copy.Cost = Cost + (price * emissions));

    /// <summary>A copy that is in each new period as it is in a listed one.</summary>
    internal Utility AlsoIn(IReadOnlyList<(string Name, string Like)> added) => Copy(copy =>
    {
        copy.Periods = Periods?.AddRange(added.Where(period => IsAvailableIn(period.Like)).Select(period => period.Name));
        copy.available = copy.Periods?.ToHashSet(StringComparer.Ordinal);
        foreach ((string name, string like) in added.Where(period => ByPeriod.ContainsKey(period.Like)))
        {
            copy.ByPeriod = copy.ByPeriod.SetItem(name, ByPeriod[like]);
        }
    });

    private Utility Having(UtilityFigures figures)
    {
        var copy = (Utility)MemberwiseClone();
        copy.Supply = figures.Supply ?? Supply;
        copy.Target = figures.Target ?? Target;
        copy.Cost = figures.Cost ?? Cost;
        copy.Capacity = figures.Capacity ?? Capacity;
        copy.Emissions = figures.Emissions ?? Emissions;
        copy.ByPeriod = ImmutableDictionary<string, UtilityFigures>.Empty;
        return copy;
    }

    private void RequireDirection(string place)
    {
        if (Kind == StreamKind.Hot ? Target > Supply : Target < Supply)
        {
            string kind = Kind == StreamKind.Hot ? "hot" : "cold";
            throw Require.Fault(
                $"{place}: it is marked {kind} but runs from {Supply} to {Target}. Swap the temperatures or correct the kind.");
        }
    }

    private Utility Copy(Action<Utility> change)
    {
        var copy = (Utility)MemberwiseClone();
        change(copy);
        return copy;
    }
}
