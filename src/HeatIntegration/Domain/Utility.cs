using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>A source or sink of heat that is bought as needed, such as steam or cooling water. Immutable.</summary>
public sealed class Utility
{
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
        if (kind == StreamKind.Hot ? target > supply : target < supply)
        {
            throw Require.Fault($"{place}: it is marked {(kind == StreamKind.Hot ? "hot" : "cold")} but runs from {supply} to {target}. Swap the temperatures or correct the kind.");
        }
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>Whether it gives or takes heat.</summary>
    public StreamKind Kind { get; }

    /// <summary>The temperature at which it enters.</summary>
    public double Supply { get; }

    /// <summary>The temperature at which it leaves.</summary>
    public double Target { get; }

    /// <summary>Per kW and year; negative for a credit.</summary>
    public double Cost { get; }

    /// <summary>In kW/(m2 K); null where unknown.</summary>
    public double? FilmCoefficient { get; }

    /// <summary>Its own part of any approach, in kelvin; null for half the problem's minimum approach.</summary>
    public double? ApproachContribution { get; }

    /// <summary>The names of the periods in which it exists; null for all.</summary>
    public ImmutableArray<string>? Periods { get; }

    /// <summary>Whether it exists in the named period.</summary>
    public bool IsAvailableIn(string period) => Periods is not { } names || names.Contains(period);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>This utility as a stream, at the flow that the load sets.</summary>
    internal Stream AsStream(double load) =>
        Stream.FromDuty(Name, Supply, Target, load, Kind).WithFilmCoefficient(FilmCoefficient).WithApproachContribution(ApproachContribution);
}
