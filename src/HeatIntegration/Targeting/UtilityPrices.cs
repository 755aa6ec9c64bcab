using HeatIntegration.Domain;

namespace HeatIntegration.Targeting;

/// <summary>Checks the prices of the utilities against each other.</summary>
internal static class UtilityPrices
{
    /// <summary>
    /// Refuses a hot utility that could feed a cold one at a profit. Two utilities never match, so the LP would stay finite,
    /// but it would buy heat only to push process heat into the credit. That is nearly always a slip in a sign or a unit.
    /// </summary>
    public static void RequireBounded(Problem problem)
    {
        bool differ = problem.Utilities.Any(utility => utility.Periods is not null || !utility.ByPeriod.IsEmpty);
        foreach (Period period in differ ? problem.Periods : [problem.Periods[0]])
        {
            RequireBounded(problem, [.. problem.UtilitiesIn(period).Where(utility => utility.Capacity is null)]);
        }
    }

    private static void RequireBounded(Problem problem, Utility[] utilities)
    {
        foreach (Utility hot in utilities.Where(utility => utility.Kind == StreamKind.Hot))
        {
            if (Array.Find(utilities, cold => cold.Kind == StreamKind.Cold && hot.Cost + cold.Cost < 0 && CanFeed(problem, hot, cold)) is { } cold)
            {
                throw Require.Fault(
                    $"Utilities '{hot.Name}' at {hot.Cost} and '{cold.Name}' at {cold.Cost} per kW and year: heat passed from the first to the second would earn money without limit, so the cost is unbounded. Correct the prices; or, if they are meant, list the pair as a forbidden match.");
            }
        }
    }

    private static bool CanFeed(Problem problem, Utility hot, Utility cold)
    {
        double approach = problem.ContributionOf(hot.ApproachContribution) + problem.ContributionOf(cold.ApproachContribution);
        return Math.Min(hot.Supply - cold.Target, hot.Target - cold.Supply) >= approach - Tolerance.SameTemperature
            && !problem.ForbiddenMatches.Contains(new(hot.Name, cold.Name));
    }
}
