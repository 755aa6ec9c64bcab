using System.Collections.Immutable;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design;

/// <summary>What the design searches start from.</summary>
/// <param name="Table">The streams.</param>
/// <param name="Goals">Each period's utility loads, by name, so that the order of the periods decides nothing.</param>
/// <param name="Flows">By period name, heat flows that reach those loads; null where there are no matches.</param>
internal sealed record DesignBrief(StreamTable Table, PeriodGoal[] Goals, Dictionary<string, IEnumerable<IntervalFlow>>? Flows)
{
    private const double ShareForShortPeriod = 0.1;
    private const double EffortForShortPeriod = 0.01;

    public MatchedHeat[] HeatOf(IEnumerable<PeriodGoal> goals) => MatchedHeat.From(Table, goals.Select(goal => Flows![goal.Period.Name]));

    /// <summary>
    /// For a search with the utilities free. It pipes none, since the flow of one is set by a load that matches would give.
    /// </summary>
    public static DesignBrief WithoutMatches(UtilityTargets targets, DesignOptions options, Network? standing = null)
    {
        var prices = new PriceList(targets.Problem);
        PeriodGoal[] goals =
        [
            .. ByName(targets).Select(target => new PeriodGoal(target.Period, target.Utilities, prices.YearShareOf(target.Period))),
        ];
        return new(new(targets.Problem, [], options, standing), goals, null);
    }

    /// <summary>Null where time ran out before a short period had any way to run.</summary>
    public static DesignBrief? From(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignOptions options, Deadline deadline)
    {
        Problem problem = matches.Targets.Problem;
        var prices = new PriceList(problem);
        List<PeriodGoal> goals = [];
        Dictionary<string, IEnumerable<IntervalFlow>> flows = [];
        foreach (PeriodTarget target in ByName(matches.Targets))
        {
            ShortPeriodPlan? plan = plans.FirstOrDefault(plan => plan.Period == target.Period && plan.IsFeasible);
            MatchResult source = target.Period.IsShort && plan is null ? MatchAlone(problem, target.Period, options, deadline) : matches;
            if (!source.HasSolution)
            {
                return null;
            }

            goals.Add(new(target.Period, plan?.Utilities ?? target.Utilities, prices.YearShareOf(target.Period)));
            flows[target.Period.Name] = plan?.Flows ?? source.Flows.GetValueOrDefault(target.Period.Name, []);
        }

        return new(new(problem, goals, options), [.. goals], flows);
    }

    private static IEnumerable<PeriodTarget> ByName(UtilityTargets targets) =>
        targets.Periods.OrderBy(target => target.Period.Name, StringComparer.Ordinal);

    /// <summary>A short period that cannot run on the others' units gets units of its own, at its utility target.</summary>
    private static MatchResult MatchAlone(Problem problem, Period period, DesignOptions options, Deadline deadline)
    {
        Deadline share = deadline.Share(ShareForShortPeriod);
        UtilityTargets targets = UtilityTargeter.Target(problem.WithPeriods([new(period.Name, period.Streams)]), options, share);
        var matching =
            new MatchOptions { Threads = options.Threads, Seed = options.Seed, Solver = options.Solver, Effort = EffortForShortPeriod };
        return Matcher.Match(targets, matching, null, share);
    }
}
