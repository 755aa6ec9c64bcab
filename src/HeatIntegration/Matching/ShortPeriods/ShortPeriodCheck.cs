using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>Checks a short period's flows against its streams and the units, without the LP that found them.</summary>
internal static class ShortPeriodCheck
{
    /// <summary>Throws unless all heat is placed, none runs upwards, and no process pair matches in more subnetworks than it has units.</summary>
    public static void Verify(ShortPeriodRun run, CountRule countRule)
    {
        ShiftedStream[] sides = run.Operation.ShiftedStreams();
        IntervalGrid grid = run.Period.Balance.Grid;
        ImmutableArray<SubnetworkMember> Members(bool isHot) =>
            [.. sides.Where(side => side.IsHot == isHot).Select(side => new SubnetworkMember(side.Name, side.IsUtility, [.. grid.HeatOf([side])]))];
        bool HasUnits(IGrouping<StreamPair, IntervalFlow> match) =>
            run.Period.HasUtility(match.Key) || run.Period.UnitsOf(match.Key) >= (countRule == CountRule.Pairs ? 1 : match.DistinctBy(flow => flow.Subnetwork).Count());

        // Heat may cross the pinches, so the period balances as one subnetwork.
        var whole = new Subnetwork(0, 0, grid.Count, Members(isHot: true), Members(isHot: false));
        bool isPlaced = sides.Length == 0 || FlowChecker.Accepts(run.Operation.Problem, whole, sides.ToDictionary(side => side.Name, side => side.Duty), run.Flows);
        if (!isPlaced || !run.Flows.GroupBy(flow => new StreamPair(flow.Hot, flow.Cold)).All(HasUnits))
        {
            throw new InvalidOperationException(
                $"Period '{run.Operation.Period.Name}': the plan fails its own check. This is a fault in the library; please report it with the problem.");
        }
    }
}
