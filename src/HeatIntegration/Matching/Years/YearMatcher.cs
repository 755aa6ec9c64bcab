using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching.Years;

/// <summary>Matches many periods by searching on a few, and adding those that its units do not serve.</summary>
/// <remarks>Whatever serves all the periods serves the few, so their bound is a true one.</remarks>
internal sealed class YearMatcher
{
    /// <summary>With more, a search on all periods at once is slower than one on a few.</summary>
    public const int MostPeriodsAtOnce = 32;

    private const int FirstTypical = 2, FirstOutliers = 2, MostAdded = 4, MostWorking = 64;

    /// <summary>The effort and the part of the time left for a search whose periods may not be the last.</summary>
    private const double TrialEffort = 0.003, TrialShare = 0.12;

    /// <summary>The part of the time left for a search whose periods have already served for all, or whose trial found nothing.</summary>
    private const double FullShare = 0.6;

    private readonly UtilityTargets targets;
    private readonly MatchOptions options;
    private readonly IProgress<SearchProgress>? progress;
    private readonly Deadline deadline;
    private readonly PeriodTarget[] periods;
    private readonly PeriodMap map;
    private readonly Faults faults = new();
    private readonly List<string> warnings = [];
    private List<YearCover> best = [];
    private double bound;

    public YearMatcher(UtilityTargets targets, MatchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        this.targets = targets;
        this.options = options;
        this.progress = progress;
        this.deadline = deadline;
        periods =
        [
            .. targets.Periods.Where(target => !target.Period.IsShort).OrderBy(target => target.Period.Name, StringComparer.Ordinal),
        ];
        map = new(targets.Problem, Array.ConvertAll(periods, target => target.Period));
    }

    private bool IsProven => best is [var first, ..] && first.Weight <= bound * (1 + Tolerance.WeightGap);

    public MatchResult Run()
    {
        List<int> working = map.Apart(map.Typical(FirstTypical), [.. Enumerable.Range(0, periods.Length)], FirstTypical + FirstOutliers);
        for (bool isTrial = true; !IsProven && !deadline.IsOver && working.Count <= MostWorking;)
        {
            if (Round([.. working], isTrial) is not { } growers || (growers.Count == 0 && !isTrial))
            {
                break;
            }

            working.AddRange(growers.Take(MostAdded));
            isTrial = growers.Count > 0;
        }

        ImmutableArray<MatchSet> sets = [.. best.Select(cover => cover.ToMatchSet())];
        bool isOptimal = sets is [var set, ..] && set.WeightedCount <= bound * (1 + Tolerance.WeightGap);
        StopReason reason = isOptimal && sets.Length >= options.Alternatives ? StopReason.Completed : deadline.ReasonOr(StopReason.Stalled);
        return new(targets, options.CountRule, sets.FirstOrDefault(), bound, isOptimal, reason, options.Alternatives > 0 ? sets : [])
        {
            Warnings = [.. warnings.Union(faults.Messages)],
        };
    }

    /// <summary>Returns the periods that needed more units than these; null where it has no answer for all.</summary>
    private List<int>? Round(int[] working, bool isTrial)
    {
        var few = new UtilityTargets(targets.Problem, [.. working.Select(period => periods[period])], StopReason.Completed);
        MatchOptions effort = isTrial ? options with { Effort = Math.Min(options.Effort, TrialEffort) } : options;
        MatchResult found = Matcher.MatchAtOnce(few, effort, null, deadline.Share(isTrial ? TrialShare : FullShare));
        if (found.Best is null && best.Count == 0)
        {
            found = Matcher.MatchAtOnce(few, effort, null, deadline.Share(FullShare));
        }

        warnings.AddRange(found.Warnings);
        bound = Math.Max(bound, found.LowerBound);
        YearCover? CoverOf(MatchSet set) =>
            new YearCover(periods, map, working, set, options) is var cover && cover.Run(faults, deadline) ? cover : null;
        if (found.Best is null || CoverOf(found.Best) is not { } first)
        {
            return null;
        }

        if (best is not [var known, ..] || first.Weight < known.Weight)
        {
            IEnumerable<YearCover?> others = first.Growers.Count > 0 ? [] : found.Alternatives.Skip(1).Select(CoverOf);
            best = [first, .. others.OfType<YearCover>().Where(cover => cover.Growers.Count == 0)];
        }

        progress?.Report(new(Matcher.Stage, best[0].Weight, bound, deadline.Elapsed));
        return first.Growers;
    }
}
