using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Matching;

/// <summary>Checks a short period's flows against its streams and the units, without the LP that found them.</summary>
internal static class ShortPeriodCheck
{
    /// <summary>Throws unless all heat is placed, none runs upwards, and no process pair matches in more subnetworks than it has units.</summary>
    public static void Verify(ShortPeriodRun run, CountRule countRule)
    {
        ShiftedStream[] sides = run.Operation.ShiftedStreams();
        var isUtility = sides.ToDictionary(side => side.Name, side => side.IsUtility);
        bool IsAllowed(IGrouping<StreamPair, IntervalFlow> match) => !run.Operation.Problem.ForbiddenMatches.Contains(match.Key)
            && (isUtility[match.Key.Hot] || isUtility[match.Key.Cold]
                ? isUtility[match.Key.Hot] != isUtility[match.Key.Cold]
                : run.Period.UnitsOf(match.Key) >= (countRule == CountRule.Pairs ? 1 : match.DistinctBy(flow => flow.Subnetwork).Count()));

        string? fault = Array.Find(sides, side => !Balances(side, run))?.Name
            ?? run.Flows.GroupBy(flow => new StreamPair(flow.Hot, flow.Cold)).FirstOrDefault(match => !IsAllowed(match))?.Key.ToString();
        if (fault is not null)
        {
            throw new InvalidOperationException(
                $"Period '{run.Operation.Period.Name}': the plan fails its own check at '{fault}'. This is a fault in the library; please report it with the problem.");
        }
    }

    private static bool Balances(ShiftedStream side, ShortPeriodRun run)
    {
        double[] unplaced = run.Period.Balance.Grid.HeatOf([side]);
        foreach (IntervalFlow flow in run.Flows.Where(flow => (side.IsHot ? flow.Hot : flow.Cold) == side.Name))
        {
            unplaced[flow.Interval] -= flow.Heat;
        }

        double slack = (Tolerance.Balance * side.Stream.Duty) + run.Period.Balance.Noise;
        double residual = 0;
        foreach (double heat in unplaced)
        {
            residual += heat;
            if (residual < -slack || (!side.IsHot && residual > slack))
            {
                return false;
            }
        }

        return residual <= slack;
    }
}
