using System.Collections.Immutable;
using HeatIntegration.Design;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Design.Years;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks;

/// <summary>Turns a match set into one fixed piping that works in every period, and sizes it.</summary>
public static class NetworkDesigner
{
    private const double ShareForShortPeriods = 0.1;
    private const int MostStreamsWorthMatching = 60, MostStreamsSoonMatched = 300;
    private const int PeriodsSampled = 100;

    /// <summary>Designs a network, starting from these matches. It has a valid one first, and improves that until it stalls or time is up.</summary>
    /// <param name="matches">The result of matching, under either counting rule.</param>
    /// <param name="options">The objective, the limits on piping and what the search may spend.</param>
    /// <param name="progress">Told each better number of exchangers, or each lower annual cost.</param>
    /// <param name="cancellationToken">Ends the search early, with the best network so far.</param>
    /// <exception cref="ProblemException">The objective is cost, and the problem lacks a cost law or a film coefficient.</exception>
    public static NetworkDesign Design(MatchResult matches, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        options ??= new();
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        return Design(matches, ShortPeriodPlanner.Plan(matches, options, progress, deadline.Share(ShareForShortPeriods)), options, progress, deadline);
    }

    /// <inheritdoc cref="Design(MatchResult, DesignOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<NetworkDesign> DesignAsync(MatchResult matches, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        return Workers.RunAsync(() => Design(matches, options, progress, cancellationToken));
    }

    /// <summary>
    /// Whether matches are worth their time. A large design for cost starts as well from heaters and coolers, where those will do.
    /// </summary>
    internal static bool WantsMatches(UtilityTargets targets, DesignOptions options)
    {
        Problem problem = targets.Problem;
        bool isLarge = problem.Periods.Length > YearSearch.MostPeriodsAtOnce || StreamsOf(problem) > MostStreamsWorthMatching;
        if (options.Objective != DesignObjective.Cost || !isLarge)
        {
            return true;
        }

        DesignBrief brief = DesignBrief.WithoutMatches(targets, options);
        IEnumerable<PeriodGoal> sample = brief.Goals.Chunk(1 + (brief.Goals.Length / PeriodsSampled)).Select(goals => goals[0]);
        return BareNetwork.Build(brief.Table.For(sample.Select(goal => goal with { IsFree = true }))) is null;
    }

    /// <summary>A design for cost can. So must one for the fewest units where even a first match set may take too long.</summary>
    internal static bool CanDoWithoutMatches(Problem problem, DesignOptions options) =>
        options.Objective == DesignObjective.Cost || StreamsOf(problem) > MostStreamsSoonMatched;

    internal static NetworkDesign Design(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        if (options.Objective == DesignObjective.Cost)
        {
            CostData.RequireAll(matches.Targets.Problem);
        }

        if (RuleConflicts.In(matches.Targets.Problem).ToArray() is [_, ..] conflicts)
        {
            return new(matches, null, null) { Objective = options.Objective, Message = string.Join('\n', conflicts) };
        }

        DesignBrief? brief = matches.HasSolution ? DesignBrief.From(matches, plans, options, deadline) : null;
        if (brief is null && matches.Targets.IsFeasible && CanDoWithoutMatches(matches.Targets.Problem, options))
        {
            brief = DesignBrief.WithoutMatches(matches.Targets, options);
        }

        if (brief is null)
        {
            return new(matches, null, null)
            {
                Objective = options.Objective,
                StopReason = !matches.Targets.IsFeasible ? matches.Targets.StopReason
                    : !matches.HasSolution ? matches.StopReason
                    : deadline.Token.IsCancellationRequested ? StopReason.Cancelled
                    : StopReason.TimeLimit,
                Message = matches.Targets.Message ?? "The run ended before it had the matches from which a network starts. Allow more time.",
            };
        }

        return new DesignRun(matches, plans, brief, progress).Run(deadline);
    }

    private static int StreamsOf(Problem problem) =>
        problem.Periods.Max(period => period.FlowingStreams.Count()) + problem.Utilities.Length;
}
