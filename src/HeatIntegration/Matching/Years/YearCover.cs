using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Matching.Model;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching.Years;

/// <summary>Extends a match set for a few periods to all of many, with more units where some period needs them.</summary>
/// <param name="periods">All of them.</param>
/// <param name="map">Of those.</param>
/// <param name="working">The numbers of the few.</param>
/// <param name="set">The match set for those.</param>
/// <param name="options">The counting rule and the threads.</param>
internal sealed class YearCover(PeriodTarget[] periods, PeriodMap map, int[] working, MatchSet set, MatchOptions options)
{
    private readonly Dictionary<StreamPair, int> units = set.Units.CountBy(unit => new StreamPair(unit.Hot, unit.Cold)).ToDictionary();
    private readonly ILookup<StreamPair, MatchUnit> unitsOf = set.Units.ToLookup(unit => new StreamPair(unit.Hot, unit.Cold));
    private readonly ImmutableArray<IntervalFlow>[] flows = new ImmutableArray<IntervalFlow>[periods.Length];

    /// <summary>The periods for which units were added, in that order.</summary>
    public List<int> Growers { get; } = [];

    /// <summary>The weighted count of the units, with those added.</summary>
    public double Weight => units.Sum(pair => pair.Value * periods[0].Problem.WeightOf(pair.Key));

    /// <summary>Returns whether every period now has checked flows. If not, the deadline passed or a check failed.</summary>
    public bool Run(Faults faults, Deadline deadline)
    {
        int[] lacking = new int[periods.Length];
        foreach (int period in working)
        {
            flows[period] = set.Flows[periods[period].Period.Name];
        }

        Workers.ForEach(periods.Length, options.Threads, () => period =>
            lacking[period] = flows[period].IsDefault && !deadline.IsOver ? Serve(period, mayGrow: false, faults, deadline) : 0);

        // Units added for the worst period often serve the others too.
        int[] missed =
        [
            .. Enumerable.Range(0, periods.Length).Where(period => lacking[period] > 0).OrderByDescending(period => lacking[period]),
        ];
        Growers.AddRange(missed.Where(period => !deadline.IsOver && Serve(period, mayGrow: true, faults, deadline) > 0));
        return !flows.Any(own => own.IsDefault);
    }

    public MatchSet ToMatchSet() => MatchSetBuilder.Count(
        periods[0].Problem,
        periods.Zip(flows).ToImmutableDictionary(entry => entry.First.Period.Name, entry => entry.Second, StringComparer.Ordinal),
        options.CountRule);

    /// <summary>The part of a subnetwork's range of temperature that lies in another's.</summary>
    private static double Overlap(PeriodTarget period, Subnetwork own, PeriodTarget otherPeriod, Subnetwork other)
    {
        double top = Math.Min(period.Grid[own.FirstInterval], otherPeriod.Grid[other.FirstInterval]);
        double bottom = Math.Max(BottomOf(period, own), BottomOf(otherPeriod, other));
        return (top - bottom) / (1 + period.Grid[own.FirstInterval] - BottomOf(period, own));

        static double BottomOf(PeriodTarget target, Subnetwork subnetwork) =>
            target.Grid[subnetwork.FirstInterval + subnetwork.IntervalCount];
    }

    /// <summary>Returns how many units the period lacked. Its flows are kept if it lacked none, or if the units may grow.</summary>
    private int Serve(int period, bool mayGrow, Faults faults, Deadline deadline)
    {
        PeriodTarget target = periods[period];
        PeriodTarget like = periods[working[map.Nearest(period, working)]];
        double Likelihood(StreamPair pair, Block block) =>
            unitsOf[pair].Max(unit => unit.Subnetworks.TryGetValue(like.Period.Name, out int place)
            ? Overlap(target, block.Subnetwork, like, like.Subnetworks[place])
            : (double?)null) ?? 0;

        MatchGraph graph = MatchGraph.Of(target, options.CountRule);
        if (new UnitFitter(graph, units, Likelihood).Fit(deadline) is not { } fitted)
        {
            return 0;
        }

        (StreamPair Pair, int Units)[] over =
        [
            .. graph.Pairs.Zip(fitted.Units).Where(use => use.Second > units.GetValueOrDefault(use.First)),
        ];
        if (mayGrow || over.Length == 0)
        {
            Array.ForEach(over, use => units[use.Pair] = use.Units);
            Keep(period, [.. graph.Blocks.Zip(fitted.Edges, MatchSetBuilder.FlowsOf).SelectMany(own => own)], faults);
        }

        return over.Length;
    }

    private void Keep(int period, ImmutableArray<IntervalFlow> found, Faults faults)
    {
        if (FlowChecker.Accepts(periods[period], found))
        {
            flows[period] = found;
        }
        else
        {
            faults.Report($"A match set that the search found failed the check, and was not used.");
        }
    }
}
