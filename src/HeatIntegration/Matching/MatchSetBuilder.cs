using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Turns a selection into flows, has them checked, and counts the units from the flows alone.</summary>
internal static class MatchSetBuilder
{
    /// <summary>Null if the check fails.</summary>
    public static MatchSet? Build(UtilityTargets targets, MatchGraph graph, Selection selection)
    {
        PeriodTarget[] periods = [.. targets.Periods.Where(target => !target.Period.IsShort)];
        var blocks = Enumerable.Range(0, graph.Blocks.Length).ToLookup(block => graph.Blocks[block].Period, StringComparer.Ordinal);
        var flows = periods.ToImmutableDictionary(
            target => target.Period.Name,
            target => blocks[target.Period.Name].SelectMany(block => FlowsOf(graph.Blocks[block], selection.Edges[block])).ToImmutableArray(),
            StringComparer.Ordinal);
        return periods.All(target => FlowChecker.Accepts(target, flows[target.Period.Name]))
            ? Count(targets.Problem, flows, graph.Rule)
            : null;
    }

    /// <summary>The match set of flows that have been checked.</summary>
    public static MatchSet Count(Problem problem, ImmutableDictionary<string, ImmutableArray<IntervalFlow>> flows, CountRule rule)
    {
        var units = UnitsOf(flows, rule);
        return new(units, units.Sum(unit => problem.WeightOf(new(unit.Hot, unit.Cold))), flows);
    }

    /// <summary>In each period, a pair's units take the subnetworks in which it has a load, hottest first.</summary>
    public static ImmutableArray<MatchUnit> UnitsOf(ImmutableDictionary<string, ImmutableArray<IntervalFlow>> flows, CountRule rule)
    {
        var idle = flows.Keys.ToImmutableDictionary(period => period, _ => 0.0, StringComparer.Ordinal);
        var duties = flows.SelectMany(period => period.Value
            .GroupBy(flow => new StreamPair(flow.Hot, flow.Cold))
            .SelectMany(pair => pair.GroupBy(flow => rule == CountRule.Units ? flow.Subnetwork : 0).OrderBy(place => place.Key)
                .Select((place, rank) => (Unit: (pair.Key.Hot, pair.Key.Cold, Rank: rank), Period: period.Key, Subnetwork: place.Key, Load: place.Sum(flow => flow.Heat)))));
        return
        [
            .. duties.GroupBy(duty => duty.Unit)
                .OrderBy(unit => unit.Key.Hot, StringComparer.Ordinal).ThenBy(unit => unit.Key.Cold, StringComparer.Ordinal).ThenBy(unit => unit.Key.Rank)
                .Select((unit, index) => new MatchUnit(
                    FormattableString.Invariant($"U{index + 1}"),
                    unit.Key.Hot,
                    unit.Key.Cold,
                    idle.SetItems(unit.Select(duty => KeyValuePair.Create(duty.Period, duty.Load))),
                    unit.Where(_ => rule == CountRule.Units).ToImmutableDictionary(duty => duty.Period, duty => duty.Subnetwork, StringComparer.Ordinal))),
        ];
    }

    /// <summary>In each interval, a cold member takes what it needs of the heat that has reached it.</summary>
    public static List<IntervalFlow> FlowsOf(Block block, int[] edges)
    {
        var flow = new BlockFlow(block);
        flow.AddAll(edges);
        var flows = new List<IntervalFlow>();
        foreach (var group in edges.GroupBy(edge => block.Edges[edge].Cold))
        {
            int[] own = [.. group];
            long[] waiting = new long[own.Length];
            for (int interval = 0; interval < block.Intervals; interval++)
            {
                long need = block.Above(group.Key, interval + 1) - block.Above(group.Key, interval);
                for (int index = 0; index < own.Length; index++)
                {
                    waiting[index] += flow.HeatAt(own[index], interval);
                    long taken = Math.Min(need, waiting[index]);
                    (need, waiting[index]) = (need - taken, waiting[index] - taken);

                    // Rounding each member to whole quanta can leave this much astray.
                    if (taken > block.Members.Length)
                    {
                        var (hot, cold) = block.PairOf(own[index]);
                        flows.Add(new(hot, cold, block.Subnetwork.Index, block.Subnetwork.FirstInterval + interval, taken / block.QuantaPerKilowatt));
                    }
                }
            }
        }

        return flows;
    }
}
