using System.Collections.Immutable;

namespace HeatIntegration.Matching;

/// <summary>Units that together place all the heat of every period that is not short, as checked. Immutable.</summary>
public sealed class MatchSet
{
    internal MatchSet(ImmutableArray<MatchUnit> units, double weightedCount, ImmutableDictionary<string, ImmutableArray<IntervalFlow>> flows)
    {
        Units = units;
        WeightedCount = weightedCount;
        Flows = flows;
    }

    /// <summary>The units, in the order of their hot and then their cold names.</summary>
    public ImmutableArray<MatchUnit> Units { get; }

    /// <summary>The sum of the units' weights.</summary>
    public double WeightedCount { get; }

    /// <summary>The heat flows, by the name of each period that is not short.</summary>
    internal ImmutableDictionary<string, ImmutableArray<IntervalFlow>> Flows { get; }
}
