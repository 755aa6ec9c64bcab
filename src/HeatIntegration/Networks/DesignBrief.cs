using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks.Search;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks;

/// <summary>What the piping search starts from: each period's utility loads, and heat flows that reach them.</summary>
internal sealed record DesignBrief(Plant Plant, Exchange[] Exchanges)
{
    /// <summary>Null where time ran out before a short period had any way to run.</summary>
    public static DesignBrief? From(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignOptions options, Deadline deadline)
    {
        Problem problem = matches.Targets.Problem;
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

            goals.Add(new(target.Period, plan?.Utilities ?? target.Utilities));
            flows.Add(plan?.Flows ?? source.Flows.GetValueOrDefault(target.Period.Name, []));
        }

        var plant = new Plant(problem, goals, options);
        return new(plant, Exchange.From(plant, flows));
    }

    /// <summary>A short period that cannot run on the others' units gets units of its own, at its utility target.</summary>
    private static MatchResult MatchAlone(Problem problem, Period period, DesignOptions options, Deadline deadline)
    {
        Deadline share = deadline.Share(0.1);
        UtilityTargets targets = UtilityTargeter.Target(problem.WithPeriods([new(period.Name, period.Streams)]), options, share);
        return Matcher.Match(targets, new() { Threads = options.Threads, Seed = options.Seed, Solver = options.Solver, Effort = 0.01 }, null, share);
    }
}
