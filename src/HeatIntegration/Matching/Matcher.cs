using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Matching.Years;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Finds the fewest units that meet the utility targets of every period that is not short.</summary>
public static class Matcher
{
    internal const string Stage = "Matching";

    private const double ShareBeforeAlternatives = 0.75;

    /// <summary>Searches until the answer is proven, the search stalls, the time is up or the caller cancels, and returns the best that passed the check.</summary>
    /// <param name="targets">The utility targets. If a period that is not short has none, the result has no solution.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="progress">Told of each better count and bound, on any thread.</param>
    /// <param name="cancellationToken">Ends the search with the best so far.</param>
    /// <exception cref="ProblemException">The problem is too large for the chosen engine.</exception>
    public static MatchResult Match(
        UtilityTargets targets, MatchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(targets);
        options ??= new();
        return Match(targets, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Match(UtilityTargets, MatchOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<MatchResult> MatchAsync(
        UtilityTargets targets, MatchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return Workers.RunAsync(() => Match(targets, options, progress, cancellationToken));
    }

    internal static MatchResult Match(UtilityTargets targets, MatchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        bool isYear = targets.Periods.Count(target => !target.Period.IsShort) > YearMatcher.MostPeriodsAtOnce;
        return isYear && options.Engine == MatchEngine.Auto && MatchGraph.CanMatch(targets)
            ? new YearMatcher(targets, options, progress, deadline).Run()
            : MatchAtOnce(targets, options, progress, deadline);
    }

    internal static MatchResult MatchAtOnce(
        UtilityTargets targets, MatchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        var faults = new Faults();
        if (!MatchGraph.CanMatch(targets))
        {
            return Unsolved(0, targets.StopReason);
        }

        if (MatchGraph.From(targets, options.CountRule, deadline) is not { } graph)
        {
            return Unsolved(0, deadline.Reason);
        }

        var searchDeadline = options.Alternatives > 1 ? deadline.Share(ShareBeforeAlternatives) : deadline;
        var (best, bound, stopReason) = options.Engine == MatchEngine.Plain
            ? new PlainEngine(graph, options, progress, faults, searchDeadline).Run()
            : new SearchEngine(graph, options, progress, searchDeadline).Run();
        if (best is null)
        {
            return Unsolved(bound, stopReason);
        }

        var finder = new AlternativeFinder(targets, graph, options, faults, deadline);
        ImmutableArray<MatchSet> sets = finder.Find(Completion.WithoutNeedlessFreeUnits(graph, best, deadline), bound);
        if (sets.IsEmpty)
        {
            return Unsolved(bound, stopReason);
        }

        double weight = sets[0].WeightedCount;
        if (weight < graph.Scale.Below(bound))
        {
            faults.Report($"A checked match set of {weight:G6} lies below the lower bound of {bound:G6}, so nothing is proven.");
            bound = 0;
        }

        bool isOptimal = graph.Scale.Below(weight) <= bound;
        progress?.Report(new(Stage, weight, isOptimal ? weight : bound, deadline.Elapsed));
        StopReason ending = isOptimal ? finder.StopReason : stopReason;
        return new(targets, options.CountRule, sets[0], isOptimal ? weight : bound, isOptimal, ending, options.Alternatives > 0 ? sets : [])
        {
            Warnings = [.. faults.Messages, .. finder.Warnings],
        };

        MatchResult Unsolved(double lowerBound, StopReason reason) =>
            new(targets, options.CountRule, null, lowerBound, false, reason, []) { Warnings = faults.Messages };
    }
}
