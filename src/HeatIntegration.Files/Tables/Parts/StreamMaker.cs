using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Makes the streams of a period. Consecutive rows are segments of one stream if they share a name and each starts where the last ended.</summary>
internal sealed class StreamMaker(PieceReader reader, Findings findings)
{
    private readonly List<Entry> leftOut = [];

    /// <summary>Names the rows that gave no stream in any period. They may be utilities that were not marked as such.</summary>
    public void WarnOfRowsLeftOut(IEnumerable<ProcessStream> streams)
    {
        List<Entry> lost = [.. leftOut.ExceptBy(streams.Select(stream => stream.Name), entry => entry.Name)];
        if (lost.Count > 0)
        {
            findings.Warn(
                lost[0].ToString(),
                $"these rows have no heat, and were left out: {Findings.List(lost.Select(entry => entry.Name))}. "
                + "To mark a utility, write 'hot utility' or 'cold utility' in a 'Type' column.");
        }
    }

    public List<(Entry Entry, ProcessStream Stream)> Make(PeriodRows period)
    {
        List<List<Piece>> curves = Chain(period.Entries);
        StreamKind? negative = KindOfNegativeDuties(curves);
        var given = period.Entries.Select(entry => entry.Name).ToHashSet();
        var names = new UniqueNames(given);
        List<(Entry, ProcessStream)> streams = [];
        foreach (List<Piece> curve in curves)
        {
            Entry entry = curve[0].Entry;
            if (KindOf(curve, negative) is not { } kind)
            {
                continue;
            }

            string blank = kind == StreamKind.Hot ? "Hot stream" : "Cold stream";
            string name = names.Take(entry.Name != "" ? entry.Name : given.Contains(blank) ? $"{blank} (unnamed)" : blank);
            if (name != entry.Name)
            {
                findings.Warn(entry.ToString(), $"{(entry.Name == "" ? "the name is blank" : $"the name {Findings.Quote(entry.Name)} is repeated")}, so this stream was named {Findings.Quote(name)}.", "names");
            }

            if (findings.Try(entry, () => Make(name, kind, curve)) is { } stream)
            {
                streams.Add((entry, stream));
            }
        }

        return streams;
    }

    private List<List<Piece>> Chain(List<Entry> entries)
    {
        List<List<Piece>> curves = [];
        Dictionary<(object Table, string? Group), List<Piece>> open = [];
        foreach (Entry entry in entries.Where(entry => !entry.IsShutDown))
        {
            (object, string?) key = (entry.Table, entry.Group.Caption);
            bool isLater = entry[Field.Segment] is { SaysNothing: false, Text: not ("0" or "1" or "a" or "A") };
            List<Piece>? curve = open.Remove(key, out List<Piece>? last) && (entry.Name == last[0].Entry.Name ? entry.Name != "" || isLater : entry.Name == "") ? last : null;
            if (reader.Read(entry, curve?[^1].Target) is not { } piece)
            {
                leftOut.Add(entry);
                continue;
            }

            if (curve is not null && Continues(curve, piece))
            {
                curve.Add(piece);
            }
            else if (curve is not null && isLater)
            {
                findings.Fault(entry.SpotOf(Field.Segment).ToString(), Invariant(
                    $"this segment does not go on from the one above. It must start at {curve[^1].Target:G6} and run the same way, with the same approach contribution and no target range."));
            }
            else
            {
                curves.Add(curve = [piece]);
            }

            open[key] = curve;
        }

        return curves;
    }

    private static bool Continues(List<Piece> curve, Piece next) =>
        next.Supply == curve[^1].Target && (next.Range ?? curve[^1].Range) is null && next.Duty > 0 == curve[0].Duty > 0
        && (next.Contribution is null || next.Contribution == curve[0].Contribution)
        && (next.Kind is null || (curve.Find(piece => piece.Kind is not null)?.Kind ?? next.Kind) == next.Kind);

    /// <summary>The kind that a minus sign stands for, where the table's duties are signed without fail.</summary>
    private StreamKind? KindOfNegativeDuties(List<List<Piece>> curves)
    {
        List<Piece> signed = [.. curves.SelectMany(curve => curve).Where(piece => piece is { Kind: not null, SignedDuty: not (null or 0) })];
        if (signed.Find(piece => piece.SignedDuty < 0) is not { } first)
        {
            return null;
        }

        if (signed.Find(piece => piece.SignedDuty < 0 != (piece.Kind == first.Kind)) is not { } odd)
        {
            return first.Kind;
        }

        findings.WarnOnce("signs", odd.Entry.SpotOf(Field.Duty), "the signs of the duties do not follow hot and cold, so they were ignored.");
        return null;
    }

    private StreamKind? KindOf(List<Piece> curve, StreamKind? negative)
    {
        Piece first = curve[0];
        if ((curve.Find(piece => piece.Kind is not null)?.Kind) is { } kind)
        {
            return kind;
        }

        if (first is { Duty: 0, Range: null })
        {
            leftOut.Add(first.Entry);
            return null;
        }

        if (negative is null || first.Range is not null)
        {
            findings.Fault(first.Entry.SpotOf(Field.Type).ToString(), $"the temperatures of {Findings.Quote(first.Entry.Name)} do not tell whether it gives or takes heat. Write hot or cold in a 'Type' column.");
            return null;
        }

        kind = first.SignedDuty < 0 == (negative == StreamKind.Hot) ? StreamKind.Hot : StreamKind.Cold;
        findings.Warn(first.Entry.SpotOf(Field.Duty).ToString(), $"{Findings.Quote(first.Entry.Name)} was taken as {kind.Word()}, by the sign of its duty.", "signs");
        return kind;
    }

    private ProcessStream Make(string name, StreamKind kind, List<Piece> curve)
    {
        Piece first = curve[0];
        ProcessStream stream = curve.Count > 1 ? ProcessStream.FromSegments(name, first.Supply, curve.Select(piece => new Segment(piece.Target, piece.Duty)), kind)
            : first.Range is { } range ? ProcessStream.FromTargetRange(name, first.Supply, range.Low, range.High, first.Flow!.Value, kind)
            : first.Flow is { } flow ? ProcessStream.FromHeatCapacityFlow(name, first.Supply, first.Target, flow, kind)
            : ProcessStream.FromDuty(name, first.Supply, first.Target, first.Duty, kind);
        if (curve.Count > 1 && curve[1].Entry[Field.Segment].SaysNothing)
        {
            findings.WarnOnce($"segments {name}", first.Entry, Invariant($"the {curve.Count} rows of {Findings.Quote(name)} follow on from each other, so they were taken as segments of one stream."));
        }

        stream = FoulingOf(name, curve) is { } fouling ? stream.WithFouling(fouling) : stream;
        double? film = curve.Count == 1 ? first.Film : FilmOf(name, curve);
        return (film ?? first.Contribution) is null ? stream : stream.WithFilmCoefficient(film).WithApproachContribution(first.Contribution);
    }

    private double? FoulingOf(string name, List<Piece> curve)
    {
        List<Piece> known = curve.FindAll(piece => piece.Fouling is not null);
        if (known.TrueForAll(piece => piece.Fouling == known[0].Fouling) || known[0].Duty == 0)
        {
            return known.FirstOrDefault()?.Fouling;
        }

        double? mean = known.Sum(piece => piece.Duty * piece.Fouling) / known.Sum(piece => piece.Duty);
        findings.WarnOnce(
            $"fouling {name}",
            curve[0].Entry.SpotOf(Field.Fouling),
            Invariant($"the segments of {Findings.Quote(name)} differ in fouling. Their mean by duty, {mean:G4}, was used."));
        return mean;
    }

    /// <summary>A stream has one film coefficient, and resistances add by duty.</summary>
    private double? FilmOf(string name, List<Piece> curve)
    {
        List<Piece> known = curve.FindAll(piece => piece.Film is not null);
        if (known.DistinctBy(piece => piece.Film).Count() < 2 || known[0].Duty == 0)
        {
            return known.FirstOrDefault()?.Film;
        }

        double? mean = known.Sum(piece => piece.Duty) / known.Sum(piece => piece.Duty / piece.Film);
        findings.WarnOnce($"films {name}", curve[0].Entry.SpotOf(Field.Film), Invariant($"the segments of {Findings.Quote(name)} have different film coefficients. Their harmonic mean by duty, {mean:G4}, was used."));
        return mean;
    }
}
