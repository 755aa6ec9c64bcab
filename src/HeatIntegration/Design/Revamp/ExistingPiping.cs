using HeatIntegration.Design.Model;
using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Revamp;

/// <summary>Where the exchangers of the existing network stand, to tell which of them a changed piping has moved. Immutable.</summary>
internal sealed class ExistingPiping
{
    /// <summary>By side, with exchangers counted by their serial numbers: its stream, and the sides downstream of it.</summary>
    private readonly int[] streams;
    private readonly HashSet<Side>[] downstream;

    private readonly bool[] isFixed;
    private readonly int[] splits;

    /// <param name="piping">As it was imported, so that its exchangers' numbers are their serial numbers.</param>
    public ExistingPiping(EditablePiping piping)
    {
        streams = [.. Enumerable.Range(0, piping.Sides).Select(index => piping.StreamOf(new(index)))];
        downstream = [.. streams.Select(_ => new HashSet<Side>())];
        foreach ((Side first, Side second) in Enumerable.Range(0, piping.Streams).SelectMany(stream => InOrder(piping, stream)))
        {
            downstream[first.Index].Add(second);
        }

        isFixed = [.. Enumerable.Range(0, piping.Exchangers).Select(piping.FittingOf).Select(IsFixed)];
        splits = [.. Enumerable.Range(0, piping.Streams).Select(piping.SplitsOn)];
    }

    /// <summary>Its exchangers and plain pipes.</summary>
    public int Count => isFixed.Length;

    /// <summary>The branches by which a stream's count has grown.</summary>
    public int SplitsAddedTo(EditablePiping piping, int stream) => Math.Max(0, piping.SplitsOn(stream) - splits[stream]);

    /// <summary>
    /// Marks as few exchangers as it can as relocated. Returns false where a locked one, or a pipe, has been moved or removed.
    /// </summary>
    public bool MarkRelocated(EditablePiping piping)
    {
        int[] standing = [.. Enumerable.Range(0, piping.Exchangers).Where(exchanger => piping.FittingOf(exchanger) is not null)];
        bool HasOtherStream(Side side) => piping.StreamOf(side) != streams[Original(piping, side).Index];
        HashSet<int> moved = [.. standing.Where(exchanger => HasOtherStream(Side.Hot(exchanger)) || HasOtherStream(Side.Cold(exchanger)))];
        List<(int One, int Other)> clashes =
        [
            .. Enumerable.Range(0, piping.Streams).SelectMany(stream => ClashesOn(piping, stream, moved)),
        ];
        while (clashes.Count > 0)
        {
            int worst = clashes.SelectMany(pair => new[] { pair.One, pair.Other })
                .CountBy(exchanger => exchanger)
                .MaxBy(entry => Blame(piping.FittingOf(entry.Key), entry.Value))
                .Key;
            moved.Add(worst);
            clashes.RemoveAll(pair => pair.One == worst || pair.Other == worst);
        }

        foreach (int exchanger in standing)
        {
            piping.Fit(
                exchanger,
                piping.FittingOf(exchanger) is Installed own ? own.WithPlace(moved.Contains(exchanger)) : piping.FittingOf(exchanger));
        }

        int inPlace = standing.Count(exchanger => IsFixed(piping.FittingOf(exchanger)) && !moved.Contains(exchanger));
        return inPlace == isFixed.Count(stays => stays)
            && standing.All(exchanger => piping.KeepsTangle(Side.Hot(exchanger)) && piping.KeepsTangle(Side.Cold(exchanger)));
    }

    /// <summary>One that may move, with the most clashes; and of those, one that had moved already.</summary>
    private static (bool, int, bool) Blame(Fitting? fitting, int clashes) =>
        (!IsFixed(fitting), clashes, fitting is Installed { IsRelocated: true });

    private static bool IsFixed(Fitting? fitting) => fitting is PlainPipe or { Equipment.IsLocked: true };

    private static Side Original(EditablePiping piping, Side side) => Side.Of(piping.IdOf(side.Exchanger).Serial, side.IsHot);

    /// <summary>Each two sides of a stream of which flow can pass from the first to the second.</summary>
    private static HashSet<(Side First, Side Second)> InOrder(EditablePiping piping, int stream)
    {
        StreamPipes pipes = piping[stream];
        HashSet<(Side, Side)> pairs = [];
        Dictionary<int, HashSet<Side>> upstream = [];
        foreach (Run run in pipes.Runs)
        {
            HashSet<Side> passed = [.. upstream.GetValueOrDefault(run.From, [])];
            foreach (Side side in pipes.SidesOf(run))
            {
                pairs.UnionWith(passed.Select(earlier => (earlier, side)));
                passed.Add(side);
            }

            passed.UnionWith(upstream.GetValueOrDefault(run.To, []));
            upstream[run.To] = passed;
        }

        return pairs;
    }

    /// <summary>The pairs of exchangers that have kept their streams, and whose order on this one has changed.</summary>
    private IEnumerable<(int, int)> ClashesOn(EditablePiping piping, int stream, HashSet<int> moved)
    {
        Side[] sides =
        [
            .. piping.SidesOn(stream)
            .ToArray()
            .Where(side => piping.FittingOf(side.Exchanger) is not null && !moved.Contains(side.Exchanger)),
        ];
        HashSet<(Side, Side)> now = sides.Length > 1 ? InOrder(piping, stream) : [];
        return from one in sides
               from other in sides
               where now.Contains((one, other)) != downstream[Original(piping, one).Index].Contains(Original(piping, other))
               select (one.Exchanger, other.Exchanger);
    }
}
