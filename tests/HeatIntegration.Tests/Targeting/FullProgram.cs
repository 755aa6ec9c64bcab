using HeatIntegration.Domain;
using HeatIntegration.Solvers;

namespace HeatIntegration.Tests.Targeting;

/// <summary>The transshipment LP written out in full, with a boundary at every temperature. It shares no code with the targeter.</summary>
internal static class FullProgram
{
    /// <summary>The least utility cost; null where there is none.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="period">The period.</param>
    /// <param name="allows">Whether a pair may match where the cold side is at this shifted temperature.</param>
    /// <param name="mustPass">Whether a stream with a target range must still be heated or cooled through this shifted temperature.</param>
    public static double? LeastCost(Problem problem, Period period, Func<StreamPair, double, bool>? allows = null, Func<string, double, bool>? mustPass = null)
    {
        var model = new LinearModelBuilder();
        Side[] sides =
        [
            .. period.Streams.Where(stream => stream.Duty > 0).Select(stream => new Side(stream, Shift(problem, stream), null)),
            .. problem.UtilitiesIn(period).Select(utility => new Side(utility.AsStream(1), Shift(problem, utility.AsStream(1)), model.AddVariable(0, double.PositiveInfinity, utility.Cost))),
        ];
        double[] corners = [.. sides.SelectMany(side => side.Corners).Distinct().OrderDescending()];
        (double Top, double Bottom)[] intervals = [.. corners.SelectMany((top, index) => corners.Skip(index).Take(2).Select(bottom => (top, bottom)))];
        var rows = sides.ToDictionary(side => side, _ => Array.ConvertAll(intervals, _ => new List<Term>()));
        foreach (Side hot in sides.Where(side => side.IsHot))
        {
            for (int index = 0; index < intervals.Length; index++)
            {
                if (index > 0)
                {
                    int residual = model.AddVariable(0, double.PositiveInfinity);
                    rows[hot][index - 1].Add(new(residual, 1));
                    rows[hot][index].Add(new(residual, -1));
                }

                foreach (Side cold in sides.Where(cold => !cold.IsHot && (hot.Load is null || cold.Load is null) && cold.HeatIn(intervals[index]) > 0))
                {
                    var pair = new StreamPair(hot.Stream.Name, cold.Stream.Name);
                    if (!problem.ForbiddenMatches.Contains(pair) && allows?.Invoke(pair, (intervals[index].Top + intervals[index].Bottom) / 2) != false)
                    {
                        int heat = model.AddVariable(0, double.PositiveInfinity);
                        rows[hot][index].Add(new(heat, 1));
                        rows[cold][index].Add(new(heat, 1));
                    }
                }
            }
        }

        foreach (Side side in sides)
        {
            foreach (((double Top, double Bottom) interval, List<Term> row) in intervals.Zip(rows[side]))
            {
                double heat = side.HeatIn(interval);
                _ = side.Load is { } load
                    ? model.AddConstraint(0, 0, row.Append(new(load, -heat)))
                    : model.AddConstraint(side.IsOptional(interval) && mustPass?.Invoke(side.Stream.Name, (interval.Top + interval.Bottom) / 2) != true ? 0 : heat, heat, row);
            }
        }

        Solution solution = new HighsSolver().Solve(model.Build());
        return solution.HasSolution ? solution.Objective : null;
    }

    private static double Shift(Problem problem, Stream stream) => (stream.Kind == StreamKind.Hot ? -1 : 1) * (stream.ApproachContribution ?? (problem.MinApproach / 2));

    private sealed record Side(Stream Stream, double Shift, int? Load)
    {
        public bool IsHot => Stream.Kind == StreamKind.Hot;

        public IEnumerable<double> Corners => Stream.Segments.Select(segment => segment.Target)
            .Concat([Stream.Supply, Stream.TargetRange?.Low ?? Stream.Supply, Stream.TargetRange?.High ?? Stream.Supply]).Select(corner => corner + Shift);

        public double HeatIn((double Top, double Bottom) interval)
        {
            (double top, double bottom) = (interval.Top - Shift, interval.Bottom - Shift);
            return top == bottom ? Stream.HeatBetween(top, top) : Math.Max(0, Stream.HeatBetween(bottom, top) - Stream.HeatBetween(top, top) - Stream.HeatBetween(bottom, bottom));
        }

        public bool IsOptional((double Top, double Bottom) interval) =>
            Stream.TargetRange is { } range && interval.Bottom >= range.Low + Shift && interval.Top <= range.High + Shift;
    }
}
