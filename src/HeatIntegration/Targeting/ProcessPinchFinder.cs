using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting;

/// <summary>Finds where the process streams' own cascade is lowest, which neither utility levels nor forbidden matches move.</summary>
internal static class ProcessPinchFinder
{
    public static ImmutableArray<Pinch> Find(PeriodTarget target)
    {
        ShiftedStream[] streams = ShiftedStream.Of(target.Problem, target.ProcessStreams, []);
        if (streams.Length == 0)
        {
            return [];
        }

        IntervalGrid grid = target.Grid;
        double[] given = grid.HeatOf(streams.Where(stream => stream.IsHot));
        double[] taken = grid.HeatOf(streams.Where(stream => !stream.IsHot));
        double[] surplus = new double[grid.Count + 1];
        int[] busy = new int[grid.Count + 1];
        for (int interval = 0; interval < grid.Count; interval++)
        {
            surplus[interval + 1] = surplus[interval] + given[interval] - taken[interval];
            busy[interval + 1] = busy[interval] + (given[interval] + taken[interval] > 0 ? 1 : 0);
        }

        double lowest = surplus.Min() + Tolerance.HeatNoise(streams.Sum(stream => stream.Duty), streams.Min(stream => stream.Duty));
        bool IsPinched(int boundary) => surplus[boundary] <= lowest && busy[boundary] > 0 && busy[boundary] < busy[^1];

        // Boundaries with no process heat between them are one pinch, named as the target names it.
        double half = target.Problem.ContributionOf(null);
        return
        [
            .. target.PinchBoundaries.Concat(Enumerable.Range(0, grid.Count)).Where(IsPinched).DistinctBy(boundary => busy[boundary])
                .Order().Select(boundary => new Pinch(grid[boundary] + half, grid[boundary] - half)),
        ];
    }
}
