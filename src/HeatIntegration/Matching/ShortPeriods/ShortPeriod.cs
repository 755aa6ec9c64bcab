using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>A short period, with the units that it may use. It must have a utility target, and a stream that flows.</summary>
internal sealed class ShortPeriod
{
    private readonly MatchRules rules;
    private readonly IReadOnlyDictionary<StreamPair, int> units;
    private readonly HashSet<string> utilities;
    private readonly ImmutableArray<int> pinches;

    public ShortPeriod(PeriodTarget target, MatchRules rules, IReadOnlyDictionary<StreamPair, int> units, CountRule countRule)
    {
        (Target, this.rules, this.units) = (target, rules, units);
        Balance = new PeriodBalance(target.Problem, target.Period, rules);
        utilities = [.. target.Utilities.Keys];
        pinches = [.. target.PinchBoundaries.Select(OnOwnGrid)];
        Edges = [0, .. pinches, Balance.Grid.Count];
        Heat = Balance.Streams.ToDictionary(stream => stream.Name, stream => Balance.Grid.HeatOf([stream]));
        Contested = countRule == CountRule.Pairs ? [] : units.Keys
            .Where(pair => Heat.ContainsKey(pair.Hot) && Heat.ContainsKey(pair.Cold) && !HasUtility(pair))
            .Select(pair => (Pair: pair, Subnetworks: PossibleSubnetworks(pair)))
            .Where(entry => entry.Subnetworks.Length > units[entry.Pair]).ToDictionary();
    }

    public PeriodTarget Target { get; }

    /// <summary>Its streams and intervals, with every utility and every target range in full.</summary>
    public PeriodBalance Balance { get; }

    /// <summary>The boundaries of its subnetworks.</summary>
    public int[] Edges { get; }

    /// <summary>By name and interval, the heat of each stream's whole curve, and of each utility at 1 kW.</summary>
    public Dictionary<string, double[]> Heat { get; }

    /// <summary>The process pairs that could match in more subnetworks than they have units, with those subnetworks.</summary>
    public Dictionary<StreamPair, int[]> Contested { get; }

    public int UnitsOf(StreamPair pair) => units.GetValueOrDefault(pair);

    public bool HasUtility(StreamPair pair) => utilities.Contains(pair.Hot) || utilities.Contains(pair.Cold);

    /// <summary>Whether a pair has a unit, or may be given one.</summary>
    public bool MayMatch(ShiftedStream hot, ShiftedStream cold) => rules.Allows(hot, cold) && (hot.IsUtility || cold.IsUtility || UnitsOf(new(hot.Name, cold.Name)) > 0);

    public int SubnetworkOf(int interval) => pinches.Count(boundary => boundary <= interval);

    /// <summary>The exact least-cost loads and flows under a choice; null if the deadline came first.</summary>
    public ShortPeriodRun? Run(ShortPeriodChoice choice, Deadline deadline)
    {
        bool Allows(StreamPair pair, int subnetwork) =>
            UnitsOf(pair) > 0 ? !choice.Closed.Contains((pair, subnetwork)) : HasUtility(pair) && choice.Added?.Contains(pair) != false;

        var balance = new PeriodBalance(Target.Problem, Target.Period, rules, new(choice.Closed.Count > 0 ? pinches : [], Allows, choice.Loads));
        if (UtilityProgram.Solve(balance, deadline) is not { } loads || UtilityTargeter.Conclude(balance, rules, loads, deadline) is not { } operation)
        {
            return null;
        }

        ImmutableArray<IntervalFlow> flows = operation.IsFeasible ? FlowsAt(balance, loads, deadline) : [];
        return deadline.IsOver ? null : new(this, choice, operation, flows);
    }

    /// <summary>Gives each contested pair the subnetworks in which it passed the most heat when it could use them all.</summary>
    public ShortPeriodChoice Round(ShortPeriodRun open)
    {
        ILookup<(StreamPair, int), double> heat = open.Flows.ToLookup(flow => (new StreamPair(flow.Hot, flow.Cold), flow.Subnetwork), flow => flow.Heat);
        IEnumerable<(StreamPair, int)> closed =
            from entry in Contested
            from subnetwork in entry.Value.OrderByDescending(subnetwork => heat[(entry.Key, subnetwork)].Sum()).Skip(units[entry.Key])
            select (entry.Key, subnetwork);
        return new(closed.ToHashSet(), null, open.Operation.ProcessStreams.ToDictionary(stream => stream.Name, stream => stream.Duty));
    }

    private int[] PossibleSubnetworks(StreamPair pair) =>
        [.. Enumerable.Range(0, Balance.Grid.Count).SkipWhile(interval => Heat[pair.Hot][interval] == 0).Where(interval => Heat[pair.Cold][interval] > 0).Select(SubnetworkOf).Distinct()];

    /// <summary>An idle utility at a pinch adds an interval of zero width there, which goes with the subnetwork above.</summary>
    private int OnOwnGrid(int pinch)
    {
        TemperatureInterval below = Target.Intervals[pinch];
        int[] same = [.. Enumerable.Range(0, Balance.Grid.Count).Where(boundary => Math.Abs(Balance.Grid[boundary] - below.Top) <= Tolerance.SameTemperature)];
        return below.Top == below.Bottom ? same[0] : same[^1];
    }

    private ImmutableArray<IntervalFlow> FlowsAt(PeriodBalance balance, double[] loads, Deadline deadline)
    {
        double Duty(HeatGroup side) => side.HeatAbove(balance.Grid.Count, loads);
        return
        [
            .. from flow in new GroupRouting(balance, loads, deadline).Flows
               where flow.Heat > Math.Min(balance.Noise, Tolerance.Placed * Math.Min(Duty(flow.Hot), Duty(flow.Cold)))
               select new IntervalFlow(flow.Hot.Example!.Name, flow.Cold.Example!.Name, SubnetworkOf(flow.Interval), flow.Interval, flow.Heat),
        ];
    }
}
