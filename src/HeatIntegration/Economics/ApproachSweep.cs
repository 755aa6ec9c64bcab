using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Economics;

/// <summary>Finds the cost targets at a series of minimum approaches, to show where energy and capital balance.</summary>
public static class ApproachSweep
{
    /// <summary>Coarse steps come first, so that a sweep that is cut short still spans the range.</summary>
    private static readonly double[] Usual =
        [10, 20, 5, 30, 2, 40, 15, 1, 50, 8, 12, 3, 24, 6, 18, 36, 4, 7, 9, 14, 16, 26, 11, 13, 17, 19, 22, 28, 32, 34, 38, 45, 0.5];

    private static readonly double[] Closer = [0.2, 0.1];
    private static readonly double[] Wider = [60, 70, 80, 90, 100, 125, 150, 200];

    /// <summary>Sweeps the minimum approach. Streams and utilities with an approach contribution of their own keep it.</summary>
    /// <param name="problem">The problem. Without cost data, the points still have utilities and units.</param>
    /// <param name="options">The approaches, the time limit and the threads.</param>
    /// <param name="progress">Told the least annual cost so far, after each point.</param>
    /// <param name="cancellationToken">Ends the sweep early, with the points so far.</param>
    /// <exception cref="ProblemException">The prices make the cost unbounded at the problem's own approach.</exception>
    public static SweepResult Run(Problem problem, SweepOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return Run(problem, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Run(Problem, SweepOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<SweepResult> RunAsync(Problem problem, SweepOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Workers.RunAsync(() => Run(problem, options, progress, cancellationToken));
    }

    internal static SweepResult Run(Problem problem, SweepOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        problem.RequireExpanded("a sweep");
        UtilityPrices.RequireBounded(problem);
        var points = new SortedList<double, SweepPoint>();
        StopReason reason = StopReason.Completed;
        foreach (double approach in (options.Approaches.IsEmpty ? OwnChoice(problem, points.Values) : options.Approaches).Distinct())
        {
            if (PointAt(approach, problem, options, deadline) is not { } point)
            {
                reason = deadline.Reason;
                break;
            }

            points.Add(approach, point);
            progress?.Report(new("Sweep", BestOf(points.Values)?.TotalAnnualCost, null, deadline.Elapsed));
        }

        return new([.. points.Values], BestOf(points.Values), Explain(problem, points.Values), reason);
    }

    /// <summary>Lazy, so that it sees the points made so far.</summary>
    private static IEnumerable<double> OwnChoice(Problem problem, IList<SweepPoint> points) => Usual.Prepend(problem.MinApproach)
        .Concat(Closer.TakeWhile(_ => !IsFlat(problem) && (BestOf(points)?.MinApproach <= Usual.Min() || !points.Any(point => point.IsFeasible))))
        .Concat(Wider.TakeWhile(approach => !IsFlat(problem) && BestOf(points)?.MinApproach >= points.Last(point => point.MinApproach < approach).MinApproach));

    private static SweepPoint? BestOf(IEnumerable<SweepPoint> points)
    {
        double? least = points.Min(point => point.TotalAnnualCost);
        return points.LastOrDefault(point => point.TotalAnnualCost - least <= Tolerance.Placed * Math.Abs(least ?? 0));
    }

    private static bool IsFlat(Problem problem) =>
        problem.Utilities.All(utility => utility.ApproachContribution is not null)
        && problem.Periods.All(period => period.Streams.All(stream => stream.ApproachContribution is not null));

    private static string? Explain(Problem problem, IList<SweepPoint> points) =>
        points.Count == 0 ? "The sweep ended before its first point. Allow more time."
        : BestOf(points) is null ? (points.LastOrDefault(point => point.IsFeasible) ?? points[0]).Message
        : IsFlat(problem) ? "Every stream and utility has an approach contribution of its own, so the minimum approach changes nothing."
        : null;

    /// <summary>Null if the deadline came first.</summary>
    private static SweepPoint? PointAt(double approach, Problem original, SweepOptions options, Deadline deadline)
    {
        var problem = new Problem(original.Data with { MinApproach = approach, ExchangerApproach = null });
        UtilityTargets targets;
        try
        {
            targets = UtilityTargeter.Target(problem, options, deadline);
        }
        catch (ProblemException unbounded)
        {
            // A closer approach can bring a credit within reach of a cheaper hot utility.
            return new(approach) { Message = unbounded.Message };
        }

        if (CostTargeter.Target(targets) is not { } costs)
        {
            return targets.StopReason == StopReason.Completed ? new(approach) { Message = targets.Message } : null;
        }

        double MeanLoad(StreamKind kind) => targets.MeanOf(period => period.UtilityStreams.Where(utility => utility.Kind == kind).Sum(utility => utility.Duty));
        return new(approach)
        {
            HotUtility = MeanLoad(StreamKind.Hot),
            ColdUtility = MeanLoad(StreamKind.Cold),
            UtilityCost = costs.UtilityCost,
            Units = costs.Units,
            Area = costs.Area,
            CapitalCost = costs.CapitalCost,
            Message = costs.Message,
        };
    }
}
