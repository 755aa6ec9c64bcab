using System.Collections.Immutable;
using System.Runtime.InteropServices;
using HeatIntegration.Domain;

namespace HeatIntegration.Intervals;

/// <summary>The intervals that a set of streams makes, and where their heat falls. Interval k lies between boundaries k and k + 1.</summary>
internal sealed class IntervalGrid
{
    private readonly double[] boundaries;
    private readonly TemperatureCells cells;

    public IntervalGrid(IReadOnlyList<ShiftedStream> streams)
    {
        boundaries = streams.Count == 0 ? [0] : FindBoundaries(streams);
        cells = new(boundaries, boundaries[0], boundaries[^1]);
    }

    public static IntervalGrid Empty { get; } = new([]);

    public int Count => boundaries.Length - 1;

    /// <summary>The shifted temperature of a boundary, from 0 at the hot end to <see cref="Count"/>.</summary>
    public double this[int boundary] => boundaries[boundary];

    public ImmutableArray<TemperatureInterval> ToIntervals() =>
        [.. Enumerable.Range(0, Count).Select(interval => new TemperatureInterval(boundaries[interval], boundaries[interval + 1]))];

    /// <summary>Finds the intervals of a piece of one of the grid's streams. An end within rounding of a boundary moves onto it.</summary>
    public PlacedPiece Place(ShiftedPiece piece)
    {
        int upper = FirstBoundaryAtOrBelow(piece.Top);
        if (piece.IsLevel)
        {
            return new(this, upper, upper, boundaries[upper], boundaries[upper]);
        }

        int lower = FirstBoundaryAtOrBelow(piece.Bottom);
        double top = Snap(piece.Top, upper);
        int first = boundaries[upper] < top ? upper - 1 : boundaries[upper + 1] == top ? upper + 1 : upper;
        return new(this, first, lower - 1, top, Snap(piece.Bottom, lower));
    }

    /// <summary>The heat of these streams together in each interval, in time near-linear in streams plus intervals.</summary>
    public double[] HeatOf(IEnumerable<ShiftedStream> streams)
    {
        var heat = new double[Count];
        using var flows = new RangeSums(Count);
        foreach (ShiftedStream stream in streams)
        {
            foreach (ShiftedPiece piece in stream.Pieces)
            {
                PlacedPiece placed = Place(piece);
                heat[placed.First] += piece.Duty * placed.ShareIn(placed.First);
                if (placed.Last > placed.First)
                {
                    heat[placed.Last] += piece.Duty * placed.ShareIn(placed.Last);
                    flows.Add(placed.First + 1, placed.Last, piece.Duty / (placed.Top - placed.Bottom));
                }
            }
        }

        ReadOnlySpan<double> flow = flows.Totals();
        for (int interval = 0; interval < Count; interval++)
        {
            heat[interval] += flow[interval] * (boundaries[interval] - boundaries[interval + 1]);
        }

        return heat;
    }

    private static double[] FindBoundaries(IReadOnlyList<ShiftedStream> streams)
    {
        var starts = new List<double>(streams.Count + 2);
        var levels = new HashSet<double>();
        (double hottest, double coldest) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (ShiftedStream stream in streams)
        {
            foreach (ShiftedPiece piece in stream.Pieces)
            {
                starts.Add(stream.IsHot ? piece.Top : piece.Bottom);
                (hottest, coldest) = (Math.Max(hottest, piece.Top), Math.Min(coldest, piece.Bottom));
                if (piece.IsLevel)
                {
                    levels.Add(piece.Top);
                }
            }
        }

        starts.AddRange(hottest, coldest);
        Span<double> unsorted = CollectionsMarshal.AsSpan(starts);
        double[] sorted = new TemperatureCells(unsorted, hottest, coldest).Sort(unsorted);
        List<double> found = starts;
        found.Clear();
        foreach (double temperature in sorted)
        {
            if (found.Count == 0 || found[^1] - temperature > Tolerance.SameTemperature)
            {
                found.Add(temperature);
            }

            // A boundary listed twice makes an interval of zero width.
            if (levels.Contains(temperature) && (found.Count == 1 || found[^2] != found[^1]))
            {
                found.Add(found[^1]);
            }
        }

        return [.. found];
    }

    private double Snap(double temperature, int boundary) =>
        temperature - boundaries[boundary] <= Tolerance.SameTemperature ? boundaries[boundary] : temperature;

    private int FirstBoundaryAtOrBelow(double temperature)
    {
        (int low, int high) = cells.Around(temperature, temperature + (2 * Tolerance.SameTemperature));

        // Without a branch on the comparison, which no processor could predict.
        for (int left = Math.Min(high, Count) - low + 1; left > 1; left -= left / 2)
        {
            int half = left / 2;
            low += half * (boundaries[low + half - 1] - temperature > Tolerance.SameTemperature ? 1 : 0);
        }

        return Math.Min(low, Count);
    }
}
