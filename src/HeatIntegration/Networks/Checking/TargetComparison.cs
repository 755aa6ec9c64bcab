using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>How far a network is from the utility target of one period, and where its heat crosses a pinch. Immutable.</summary>
public sealed class TargetComparison
{
    /// <summary>Over a year of hours they take long to work out, and few are looked at.</summary>
    private readonly Lazy<ImmutableArray<PinchCrossing>> pinchCrossings;

    internal TargetComparison(Period period, Func<ImmutableArray<PinchCrossing>> crossings)
    {
        Period = period;
        pinchCrossings = new(crossings);
    }

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>The least utility cost, for a whole year of this period.</summary>
    public double TargetCost { get; internal init; }

    /// <summary>The network's utility cost less the target. It can be negative where exchangers may come closer than the minimum approach.</summary>
    public double ExcessCost { get; internal init; }

    /// <summary>Whether the excess is no more than rounding error.</summary>
    public bool MeetsTarget { get; internal init; }

    /// <summary>The network's load less the targeted load, in kW, by utility name.</summary>
    public ImmutableSortedDictionary<string, double> ExcessLoads { get; internal init; } = ImmutableSortedDictionary<string, double>.Empty;

    /// <summary>One for each pinch, hottest first.</summary>
    public ImmutableArray<PinchCrossing> PinchCrossings => pinchCrossings.Value;
}
