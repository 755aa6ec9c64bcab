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

/// <summary>What the design searches start from: each period's utility loads, and heat flows that reach them.</summary>
internal sealed record DesignBrief(StreamTable Table, PeriodGoal[] Goals, MatchedHeat[] Heat)
{
    private const double ShareForShortPeriod = 0.1;
    private const double EffortForShortPeriod = 0.01;

    /// <summary>Null where time ran out before a short period had any way to run.</summary>
    public static DesignBrief? From(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignOptions options, Deadline deadline)
    {
        Problem problem = matches.Targets.Problem;
        var prices = new PriceList(problem);
        List<PeriodGoal> goals = [];
        List<IEnumerable<IntervalFlow>> flows = [];

        // By name, so that the order of the periods decides nothing.
        foreach (PeriodTarget target in matches.Targets.Periods.OrderBy(target => target.Period.Name, StringComparer.Ordinal))
        {
            ShortPeriodPlan? plan = plans.FirstOrDefault(plan => plan.Period == target.Period && plan.IsFeasible);
            MatchResult source = target.Period.IsShort && plan is null ? MatchAlone(problem, target.Period, options, deadline) : matches;
            if (!source.HasSolution)
            {
                return null;
            }

            goals.Add(new(target.Period, plan?.Utilities ?? target.Utilities, prices.YearShareOf(target.Period)));
            flows.Add(plan?.Flows ?? source.Flows.GetValueOrDefault(target.Period.Name, []));
        }

        var table = new StreamTable(problem, goals, options);
        return new(table, [.. goals], MatchedHeat.From(table, flows));
    }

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
