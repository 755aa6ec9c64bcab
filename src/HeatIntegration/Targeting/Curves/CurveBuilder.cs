using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Curves;

/// <summary>Adds streams up into one curve.</summary>
internal static class CurveBuilder
{
    /// <summary>The heat of the streams below each of their temperatures, coldest first. A change of phase gives two points at one temperature.</summary>
    /// <param name="streams">The streams.</param>
    /// <param name="isShifted">Whether to use shifted temperatures or real ones.</param>
    /// <param name="start">The heat at the cold end.</param>
    /// <param name="weightOf">A factor on each stream's heat. It changes neither the number of points nor their temperatures.</param>
    public static ImmutableArray<CurvePoint> Sum(IEnumerable<ShiftedStream> streams, bool isShifted, double start = 0, Func<ShiftedStream, double>? weightOf = null)
    {
        ShiftedPiece[] pieces =
        [
            .. from stream in streams
               let shift = isShifted ? 0 : stream.Shift
               from piece in stream.Pieces.ToArray()
               select new ShiftedPiece(piece.Top - shift, piece.Bottom - shift, piece.Duty * (weightOf?.Invoke(stream) ?? 1)),
        ];
        List<double> corners = Corners(pieces);
        var steps = new double?[corners.Count];
        using var slopes = new RangeSums(corners.Count);
        foreach (ShiftedPiece piece in pieces)
        {
            (int bottom, int top) = (CornerOf(piece.Bottom, corners), CornerOf(piece.Top, corners));
            if (bottom == top)
            {
                steps[top] = steps[top].GetValueOrDefault() + piece.Duty;
            }
            else
            {
                slopes.Add(bottom, top, piece.Duty / (corners[top] - corners[bottom]));
            }
        }

        return Accumulate(corners, steps, slopes.Totals(), start);
    }

    private static List<double> Corners(ShiftedPiece[] pieces)
    {
        var corners = new List<double>();
        foreach (double temperature in pieces.Select(piece => piece.Top).Concat(pieces.Select(piece => piece.Bottom)).Order())
        {
            if (corners.Count == 0 || temperature - corners[^1] > Tolerance.SameTemperature)
            {
                corners.Add(temperature);
            }
        }

        return corners;
    }

    private static int CornerOf(double temperature, List<double> corners)
    {
        int found = corners.BinarySearch(temperature);
        return found >= 0 ? found : ~found - 1;
    }

    private static ImmutableArray<CurvePoint> Accumulate(List<double> corners, double?[] steps, ReadOnlySpan<double> slopes, double heat)
    {
        ImmutableArray<CurvePoint>.Builder points = ImmutableArray.CreateBuilder<CurvePoint>(corners.Count);
        for (int corner = 0; corner < corners.Count; corner++)
        {
            heat += corner == 0 ? 0 : slopes[corner - 1] * (corners[corner] - corners[corner - 1]);
            points.Add(new(heat, corners[corner]));
            if (steps[corner] is { } step)
            {
                heat += step;
                points.Add(new(heat, corners[corner]));
            }
        }

        return points.DrainToImmutable();
    }
}
