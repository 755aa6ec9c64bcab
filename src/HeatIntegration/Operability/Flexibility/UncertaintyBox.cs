using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Operability;

/// <summary>A period's uncertain quantities. A point gives each as a multiple of its stated deviation: positive above, negative below.</summary>
internal sealed class UncertaintyBox
{
    private readonly Stream[] streams;

    public UncertaintyBox(Period period)
    {
        (Period, streams) = (period, [.. period.Streams.Where(stream => stream.Duty > 0 || stream.Uncertainty?.HeatCapacityFlow.High > 0).OrderBy(stream => stream.Name, StringComparer.Ordinal)]);
        Quantities =
        [
            .. streams.SelectMany(stream => stream.Uncertainty is { } stated ? [new(stream, false, stated.Supply), new(stream, true, stated.HeatCapacityFlow)] : Array.Empty<Quantity>())
                .Where(quantity => quantity.Range != default),
        ];
    }

    public Period Period { get; }

    public Quantity[] Quantities { get; }

    public bool HasFlows => Quantities.Any(quantity => quantity.IsFlow);

    /// <summary>The least multiple of the box that holds a point.</summary>
    public static double Norm(double[] point) => point.Select(Math.Abs).DefaultIfEmpty().Max();

    public static double[] Times(double[] point, double factor) => [.. point.Select(value => value * factor)];

    /// <summary>The corner of the unit box that is on the high side for these quantities.</summary>
    public double[] Corner(Func<int, bool> isHigh) => [.. Quantities.Select((quantity, index) => quantity.End(isHigh(index)))];

    /// <summary>The nearest point at which a stream would enter at its target, beyond which it would have to run the other way; null where there is none.</summary>
    public (double[] Point, Stream Stream)? Reversal()
    {
        (double[] Point, Stream Stream)? nearest = null;
        foreach ((int index, (Stream stream, bool isFlow, ValueRange range)) in Quantities.Index())
        {
            double span = stream.Target - stream.Supply, deviation = span > 0 ? range.High : -range.Low;
            if (!isFlow && span != 0 && deviation > 0 && !(nearest is { } known && Norm(known.Point) <= Math.Abs(span) / deviation))
            {
                nearest = (new double[Quantities.Length], stream);
                nearest.Value.Point[index] = span / deviation;
            }
        }

        return nearest;
    }

    public Period At(double[] point) => new(Period.Name, Shifts(point).Select(shift => Move(shift.Stream, shift.Supply, shift.Flow)).OfType<Stream>());

    public ImmutableArray<StreamCondition> ConditionsAt(double[] point) =>
    [
        .. Shifts(point).Where(shift => Quantities.Any(quantity => quantity.Stream == shift.Stream)).Select(shift => new StreamCondition(shift.Stream.Name, shift.Supply, shift.Flow)),
    ];

    /// <summary>A direction in words; null where nothing moves.</summary>
    public string? Describe(double[] direction)
    {
        static string Way(Quantity quantity, double sign) => quantity.IsFlow
            ? $"'{quantity.Stream.Name}' has {(sign > 0 ? "more" : "less")} flow"
            : $"'{quantity.Stream.Name}' enters {(sign > 0 ? "hotter" : "colder")}";

        string[] ways = [.. Quantities.Zip(direction).Where(move => move.Second != 0).Select(move => Way(move.First, move.Second))];
        return ways.Length < 2 ? ways.FirstOrDefault() : $"{string.Join(", ", ways.Take(ways.Length - 1))} and {ways[^1]}";
    }

    /// <summary>The stream at another supply and flow; null where nothing is left of it.</summary>
    private static Stream? Move(Stream stream, double supply, double? flow)
    {
        if (supply == stream.Supply && flow == stream.HeatCapacityFlow)
        {
            return stream;
        }

        if (flow == 0 || (stream.Supply != stream.Target && !IsAhead(stream, stream.Target, supply)))
        {
            return null;
        }

        Stream moved = flow is not { } given ? Stream.FromSegments(stream.Name, supply, PiecesFrom(stream, supply), stream.Kind)
            : stream.TargetRange is { } range ? Stream.FromTargetRange(stream.Name, supply, range.Low, range.High, given, stream.Kind)
            : Stream.FromHeatCapacityFlow(stream.Name, supply, stream.Target, given, stream.Kind);
        return moved.WithSurfaceOf(stream);
    }

    private static bool IsAhead(Stream stream, double temperature, double of) => stream.Kind == StreamKind.Hot ? temperature < of : temperature > of;

    /// <summary>A change of phase at the supply moves with it. The rest of the curve stays, and is cut or drawn out to meet it.</summary>
    private static IEnumerable<Segment> PiecesFrom(Stream stream, double supply)
    {
        (double start, bool isJoined) = (stream.Supply, false);
        foreach (Segment piece in stream.Segments)
        {
            if (piece.Target == stream.Supply)
            {
                yield return piece with { Target = supply };
            }
            else if (IsAhead(stream, piece.Target, supply))
            {
                yield return isJoined ? piece : piece with { Duty = piece.Duty * (piece.Target - supply) / (piece.Target - start) };
                isJoined = true;
            }

            start = piece.Target;
        }
    }

    private IEnumerable<(Stream Stream, double Supply, double? Flow)> Shifts(double[] point)
    {
        int next = 0;
        foreach (Stream stream in streams)
        {
            (double supply, double? flow) = (stream.Supply, stream.HeatCapacityFlow);
            for (; next < Quantities.Length && Quantities[next].Stream == stream; next++)
            {
                double deviation = point[next] * (point[next] > 0 ? Quantities[next].Range.High : -Quantities[next].Range.Low);
                (supply, flow) = Quantities[next].IsFlow ? (supply, Math.Max(0, flow!.Value + deviation)) : (supply + deviation, flow);
            }

            yield return (stream, supply, flow);
        }
    }

    /// <summary>A stream's supply temperature or its heat capacity flow, with its signed deviations.</summary>
    internal sealed record Quantity(Stream Stream, bool IsFlow, ValueRange Range)
    {
        /// <summary>1 or -1, or 0 on a side with no deviation.</summary>
        public double End(bool isHigh) => Math.Sign(isHigh ? Range.High : Range.Low);
    }
}
