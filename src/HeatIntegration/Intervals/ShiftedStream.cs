using System.Runtime.InteropServices;
using HeatIntegration.Domain;

namespace HeatIntegration.Intervals;

/// <summary>A stream, or a utility at some load, moved by its approach contribution so that heat may pass between equal temperatures.</summary>
internal sealed class ShiftedStream
{
    /// <summary>Any narrower, and both ends of a piece could be taken for the same boundary.</summary>
    private const double NarrowestSlope = 4 * Tolerance.SameTemperature;

    // Most streams are straight, and an array for each would double the objects to be collected.
    private readonly ShiftedPiece whole;
    private readonly ShiftedPiece[]? pieces;

    public ShiftedStream(Problem problem, Stream stream, bool isUtility)
    {
        (Stream, IsUtility, IsHot, HasTargetRange) = (stream, isUtility, stream.Kind == StreamKind.Hot, stream.TargetRange is not null);
        Shift = (IsHot ? -1 : 1) * problem.ContributionOf(stream.ApproachContribution);
        whole = PieceFrom(stream.Supply, new(stream.Target, stream.Duty));
        pieces = stream.Segments.Length > 1 ? StraightPieces() : null;
    }

    public Stream Stream { get; }

    public string Name => Stream.Name;

    public bool IsUtility { get; }

    public bool IsHot { get; }

    public bool HasTargetRange { get; }

    public double Duty => whole.Duty;

    /// <summary>Shifted temperature less real temperature.</summary>
    public double Shift { get; }

    /// <summary>From the supply on, with segments on one straight line merged.</summary>
    public ReadOnlySpan<ShiftedPiece> Pieces => pieces ?? MemoryMarshal.CreateReadOnlySpan(in whole, 1);

    /// <summary>A period's process streams along their whole curves, then its utilities at a load of 1 kW.</summary>
    public static ShiftedStream[] AllIn(Problem problem, Period period) =>
        Of(problem, period.FlowingStreams, problem.UtilitiesIn(period).Select(utility => utility.AsStream(1)));

    public static ShiftedStream[] Of(Problem problem, IEnumerable<Stream> process, IEnumerable<Stream> utilities) =>
    [
        .. process.Select(stream => new ShiftedStream(problem, stream, isUtility: false))
            .Concat(utilities.Select(stream => new ShiftedStream(problem, stream, isUtility: true))),
    ];

    private ShiftedPiece[] StraightPieces()
    {
        var found = new List<ShiftedPiece>();
        double start = Stream.Supply;
        Segment run = Stream.Segments[0];
        foreach (Segment next in Stream.Segments.AsSpan()[1..])
        {
            var joined = new Segment(next.Target, run.Duty + next.Duty);
            double onTheLine = start + ((joined.Target - start) * run.Duty / joined.Duty);
            if (Math.Abs(onTheLine - run.Target) <= Tolerance.Straight)
            {
                run = joined;
            }
            else
            {
                found.Add(PieceFrom(start, run));
                (start, run) = (run.Target, next);
            }
        }

        return [.. found, PieceFrom(start, run)];
    }

    private ShiftedPiece PieceFrom(double start, Segment segment)
    {
        double end = Math.Abs(segment.Target - start) <= NarrowestSlope ? start : segment.Target;
        return new(Math.Max(start, end) + Shift, Math.Min(start, end) + Shift, segment.Duty);
    }
}
