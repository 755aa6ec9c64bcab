using HeatIntegration.Design.Model;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;

namespace HeatIntegration.Design.Years;

/// <summary>
/// Designs for many periods by working on a few: typical ones, weighted, and those that the network in hand serves worst.
/// </summary>
internal sealed class YearSearch
{
    /// <summary>With more, a search on all periods at once is slower than one on a few.</summary>
    public const int MostPeriodsAtOnce = 16;

    /// <summary>How many periods join those worked on at once: outlying ones at the start, then ones that miss or cost too much.</summary>
    private const int FirstOutliers = 2, MissesAdded = 3, RegretsAdded = 3;

    /// <summary>Periods that miss or cost are chosen apart from each other, among this part of them that are the worst.</summary>
    private const double WorstPart = 0.1;

    /// <summary>A network that misses fewer than this part of the periods is only patched.</summary>
    private const double NearlyRight = 0.03;

    /// <summary>A round leaves so many times as long as the last one needed to run and check every period.</summary>
    private const double TimeKept = 1.4;

    /// <summary>The structure is found on few periods, and its areas on more. Each round takes a part of the time that is left.</summary>
    private static readonly (int Typical, double Time)[] Plan = [(3, 0.08), (3, 0.45), (6, 0.5), (24, 0.9)];

    private readonly PeriodGoal[] goals;
    private readonly IObjective objective;
    private readonly IProgress<SearchProgress>? progress;
    private readonly Deadline deadline;
    private readonly PeriodMap map;
    private readonly DesignProblem all;
    private readonly Year year;
    private readonly List<int> extremes = [];
    private int[] typical = [];
    private CheckedNetwork? best;
    private double bestScore = double.PositiveInfinity;

    public YearSearch(DesignBrief brief, IObjective objective, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        goals = brief.Goals;
        this.objective = objective;
        this.progress = progress;
        this.deadline = deadline;
        map = new(brief.Table.Problem, Array.ConvertAll(goals, goal => goal.Period));
        all = objective.ProblemOf(goals);
        year = new(all, map, objective, deadline);
    }

    /// <summary>Sizes and checks a network; null if it fails, or if there is a deadline and it passes first.</summary>
    public delegate CheckedNetwork? Checker(Candidate network, Deadline? deadline);

    private int[] Working => [.. typical.Union(extremes)];

    /// <summary>The best network that serves every period; null where none is found.</summary>
    /// <remarks>Each better one is checked at once, since that takes too long to leave until the time is up.</remarks>
    public CheckedNetwork? Run(Checker check)
    {
        TimeSpan covering = TimeSpan.Zero;
        foreach ((int count, double time) in Plan.TakeWhile(_ => !deadline.IsOver))
        {
            typical = typical.Length == 0 || objective.WeighsPeriods ? map.Typical(count) : typical;
            Deadline share = deadline.Within((deadline.Remaining - (TimeKept * covering)) * time);
            if (Design(share) is not [.., var design])
            {
                break;
            }

            TimeSpan started = deadline.Elapsed;
            if (!Cover(design))
            {
                break;
            }

            KeepIfBest(year.Network!, check);
            covering = deadline.Elapsed - started;
            AddWorst(Enumerable.Range(0, goals.Length), period => year.Regrets[period], RegretsAdded);
        }

        return best ?? (objective.LastResort(all) is { } bare ? check(bare, null) : null);
    }

    private IReadOnlyList<Candidate> Design(Deadline share)
    {
        if (year.Network is not null)
        {
            return objective.Resume(InHand(), share);
        }

        extremes.AddRange(map.Apart(typical, [.. Enumerable.Range(0, goals.Length)], typical.Length + FirstOutliers).Except(typical));
        return objective.Search(WorkingGoals(), share);
    }

    /// <summary>Runs every period on a design, and mends it until none misses. Returns whether that was done.</summary>
    private bool Cover(Candidate design)
    {
        Candidate? few = design;
        for (bool keepsLoads = !objective.WeighsPeriods; few is not null && year.Adopt(few, Working, keepsLoads); keepsLoads = true)
        {
            if (year.Misses.Length == 0)
            {
                return true;
            }

            bool hasAdded = AddWorst(year.Misses, period => year.Network!.Points[period].Deficit, MissesAdded);
            few = hasAdded ? objective.Mend(InHand(), year.MissRate < NearlyRight, deadline) : null;
        }

        return false;
    }

    /// <summary>Returns whether there was a period to add.</summary>
    private bool AddWorst(IEnumerable<int> periods, Func<int, double> faultOf, int count)
    {
        int[] faulty = [.. periods.Where(period => faultOf(period) > 0).Except(Working).OrderByDescending(faultOf)];
        if (faulty.Length > 0)
        {
            int[] worst = [.. faulty.Take(count + (int)(WorstPart * faulty.Length))];
            extremes.AddRange(map.Apart([faulty[0]], worst, count));
        }

        return faulty.Length > 0;
    }

    private Candidate InHand() => year.Only(Working, objective.ProblemOf(WorkingGoals()));

    /// <summary>Each typical period stands for those nearest to it. The others stand for themselves.</summary>
    private PeriodGoal[] WorkingGoals()
    {
        HashSet<int> alone = [.. extremes.Except(typical)];
        double[] shares = map.SumsAround(typical, period => alone.Contains(period) ? 0 : goals[period].YearShare);
        return
        [
            .. Working.Select((period, index) => index < shares.Length ? goals[period] with { YearShare = shares[index] } : goals[period]),
        ];
    }

    private void KeepIfBest(Candidate network, Checker check)
    {
        double score = objective.ScoreOf(network);
        if (score < bestScore && check(network, best is null ? null : deadline) is { } passed)
        {
            best = passed with { ShapingPeriods = [.. Working.Select(period => goals[period].Period.Name)] };
            bestScore = score;
            progress?.Report(objective.WeighsPeriods
                ? new("annual cost", score, null, deadline.Elapsed)
                : new("exchangers", network.Exchangers, null, deadline.Elapsed));
        }
    }
}
