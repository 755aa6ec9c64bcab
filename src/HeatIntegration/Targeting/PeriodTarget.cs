using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

/// <summary>One period's least utility cost, with the loads that reach it and the pinches that they leave. Immutable, and safe to share between threads.</summary>
public sealed class PeriodTarget
{
    private readonly Lazy<ImmutableArray<TemperatureInterval>> intervals;
    private readonly Lazy<ImmutableArray<Subnetwork>> subnetworks;

    internal PeriodTarget(Problem problem, Period period) =>
        (Problem, Period, intervals, subnetworks) = (problem, period, new(() => Grid.ToIntervals()), new(() => SubnetworkBuilder.Build(this)));

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>Whether it has a target. If not, <see cref="Message"/> says why, and it has no loads, pinches or subnetworks.</summary>
    public bool IsFeasible => Message is null;

    /// <summary>Why it has no target, and what to do; null where it has one.</summary>
    public string? Message { get; internal init; }

    /// <summary>The heat that its utilities cannot serve, by stream.</summary>
    public ImmutableArray<Shortfall> Shortfalls { get; internal init; } = [];

    /// <summary>The capacities that keep it from having a target, each with the load that would be needed.</summary>
    public ImmutableArray<CapacityShortfall> CapacityShortfalls { get; internal init; } = [];

    /// <summary>The cost of its utilities for a year, with their carbon, were it to last all year.</summary>
    public double Cost { get; internal init; }

    /// <summary>The load, in kW, of each utility that exists in the period, by name. One that is not needed has 0.</summary>
    public ImmutableSortedDictionary<string, double> Utilities { get; internal init; } = NoFigures;

    /// <summary>The outlet temperature chosen for each stream that has a target range, by name.</summary>
    public ImmutableSortedDictionary<string, double> Outlets { get; internal init; } = NoFigures;

    /// <summary>The pinches, hottest first.</summary>
    public ImmutableArray<Pinch> Pinches { get; internal init; } = [];

    /// <summary>The pinches of the process streams alone, hottest first. Any other of <see cref="Pinches"/> is made by a utility.</summary>
    /// <remarks>Where forbidden matches send heat across one of these, it is not among <see cref="Pinches"/>.</remarks>
    public ImmutableArray<Pinch> ProcessPinches => ProcessPinchFinder.Find(this);

    /// <summary>The intervals that the subnetworks share out, hottest first.</summary>
    public ImmutableArray<TemperatureInterval> Intervals => intervals.Value;

    /// <summary>The subnetworks, hottest first; none where no heat is exchanged. Built on first use, as they hold a figure for each stream and interval.</summary>
    public ImmutableArray<Subnetwork> Subnetworks => subnetworks.Value;

    internal static ImmutableSortedDictionary<string, double> NoFigures { get; } = ImmutableSortedDictionary.Create<string, double>(StringComparer.Ordinal);

    internal Problem Problem { get; }

    /// <summary>The grid of <see cref="ShiftedStreams"/>.</summary>
    internal IntervalGrid Grid { get; init; } = IntervalGrid.Empty;

    /// <summary>For each pinch, the number of intervals above it.</summary>
    internal ImmutableArray<int> PinchBoundaries { get; init; } = [];

    /// <summary>The process streams that exchange heat, in the order of their names, each with a target range ending at its chosen outlet.</summary>
    internal ImmutableArray<Stream> ProcessStreams { get; init; } = [];

    /// <summary>The utilities that have a load, as streams, in the order of their names.</summary>
    internal IEnumerable<Stream> UtilityStreams =>
        Problem.UtilitiesIn(Period).Where(utility => Utilities.GetValueOrDefault(utility.Name) > 0).Select(utility => utility.AsStream(Utilities[utility.Name]));

    /// <summary>The process streams, then the utilities that have a load.</summary>
    internal ShiftedStream[] ShiftedStreams() => ShiftedStream.Of(Problem, ProcessStreams, UtilityStreams);
}
