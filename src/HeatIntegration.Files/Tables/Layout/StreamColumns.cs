using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Groups the columns of a table that has a row for each time, and a few columns for each stream.</summary>
internal sealed class StreamColumns(Header header, Sample sample, Findings findings)
{
    /// <summary>One group for each stream; null if the table is not of this kind.</summary>
    public List<ColumnGroup>? Group()
    {
        var streams = header.Columns
            .Where(column => StreamOf(column) != "" && column.Field is not (Field.Period or Field.Duration or Field.Short))
            .GroupBy(column => Vocabulary.KeyOf(StreamOf(column)))
            .Where(own => own.Count(column => column.Field.IsCore()) > 1)
            .ToList();
        if (streams.Count == 0 || header.Columns.Exists(HoldsNames) || FindTimes() is not { } times)
        {
            return null;
        }

        HashSet<int> taken = [times.Index, .. streams.SelectMany(own => own).Select(column => column.Index)];
        RefuseStrays(header.Columns.FindAll(column => !taken.Contains(column.Index) && sample.HasFigures(column)));
        List<Column> shared =
            [times.As(Field.Period), .. header.Columns.Where(column => !taken.Contains(column.Index) && IsShared(column))];
        List<string> names = streams.ConvertAll(own => StreamOf(own.First()));
        ILookup<string?, Column> unexplained = header.Columns
            .Where(column => column.Field == Field.None && !taken.Contains(column.Index))
            .ToLookup(column => names.Where(name => Mentions(column.Label.Text, name)).MaxBy(name => name.Length));
        return [.. names.Zip(streams, (name, own) => GroupOf(name, [.. own.Concat(unexplained[name]).Except([times])], shared))];
    }

    /// <summary>An inlet and an outlet that belong to no stream are most likely one whose name is spelt in two ways.</summary>
    private void RefuseStrays(List<Column> strays)
    {
        if (strays.Find(column => column.Field == Field.Supply) is { } inlet
            && strays.Find(column => column.Field == Field.Target) is { } outlet)
        {
            findings.Fault(
                header.PlaceOf(inlet),
                $"{Findings.Quote(inlet.Handle)} and {Findings.Quote(outlet.Handle)} belong to no stream. Name their stream alike in each "
                + $"of its headings, or give {WaysOut.Stating(inlet.Handle, "ignore")} (ReadOptions.WithColumn).");
        }
    }

    /// <summary>A heading that names a stream and no known measure is still that stream's, and may be its mass flow.</summary>
    private static bool Mentions(string heading, string stream)
    {
        int start = heading.IndexOf(stream, StringComparison.OrdinalIgnoreCase);
        return start >= 0 && !char.IsLetterOrDigit(heading.ElementAtOrDefault(start - 1))
            && !char.IsLetterOrDigit(heading.ElementAtOrDefault(start + stream.Length));
    }

    private static string StreamOf(Column column) =>
        column.Label.Stream ?? (column.Label.Qualifier == "" ? column.Above : column.Label.Qualifier);

    private static Column Unqualified(Column column, string stream) =>
        new(column.Index, column.Label with { Qualifier = "", Stream = stream }, "");

    private bool IsShared(Column column) => column.Label is { Qualifier: "", Stream: null }
        && (column.Field is Field.Duration or Field.Short or Field.Included or Field.Film or Field.Contribution or Field.MinApproach
            || WholeHeadings.Find(column.Label.Text) is { Field: Field.Fouling }
            || Topics.IsHourOfDay(column.Label.Text) || sample.Mostly(column, Timestamp.IsTimeOfDay));

    private bool HoldsNames(Column column) => column is { Field: Field.Name or Field.UtilityName, Label.Stream: null }
        && (column.Label is { Rank: < Vocabulary.Weak, Qualifier: "" } || (sample.HoldsWords(column) && !sample.HoldsTimestamps(column)));

    private Column? FindTimes()
    {
        List<Column> free =
            header.Columns.FindAll(column => column.Label.Stream is null && !column.Field.IsCore() && column.Field != Field.Note);
        Column? times = free.Find(column => column is { Field: Field.Period, Label.Stated: not null })
            ?? header.Columns.Find(column => column.Field != Field.Note && sample.HoldsTimestamps(column))
            ?? free.Find(column => column.Field == Field.Period)
            ?? free.Find(column => column.Field == Field.None && Topics.IsTime(column.Label.Text));
        return times is null ? null : times with { Label = times.Label with { Qualifier = "" } };
    }

    private ColumnGroup GroupOf(string stream, List<Column> own, List<Column> shared)
    {
        Header part = header with { Columns = [.. shared, .. own.Select(column => Unqualified(column, stream))] };
        List<Column> columns = ColumnGrouper.Single(part, new ColumnChooser(part, sample, findings).ChooseForOneStream(), findings).Columns;
        List<Column> read = columns.FindAll(column => own.Exists(other => other.Index == column.Index));
        return new(stream, columns, read.Count > 0 ? read : own) { Stream = stream };
    }
}
