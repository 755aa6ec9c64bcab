using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Finds the tables of a file, and sets aside those that hold workings, results or old figures.</summary>
internal static class TableFinder
{
    private const int RowsToTimestamps = 20;

    public static List<Table> Find(List<Sheet> sheets, StatedColumns stated, Findings findings)
    {
        var finder = new HeaderFinder(stated);
        List<(Header Header, int End)> found = [];
        foreach (Sheet sheet in sheets)
        {
            List<Header> headers = finder.Find(sheet);
            if (headers.Count == 0 && !HasStampedRows(sheet) && sheet.Transposed() is { } turned)
            {
                headers = finder.Find(turned);
            }

            if (headers.Count == 0 && sheet.Rows.Count > 0 && sheet.Name is not null)
            {
                findings.Warn(sheet.Place, "it has no table of streams, utilities or periods, so all but any settings on it was ignored.");
            }

            found.AddRange(headers.Select((header, index) => (header, EndOf(headers, index))));
        }

        stated.RequireAllUsed(found.Count > 0, findings);
        var sound = found.Where(table => !IsAside(table.Header) && table.End > table.Header.End).Select(table => SubjectOf(table.Header)).ToHashSet();
        List<Table> tables = [];
        foreach ((Header header, int end) in found)
        {
            if (IsAside(header) && sound.Contains(SubjectOf(header)))
            {
                findings.Warn(header.Sheet.PlaceOf(header.Row), $"this table was ignored, as it {(header.Sheet.IsHidden ? "is on a hidden sheet" : "seems to hold workings, results or old figures")}.");
            }
            else
            {
                tables.Add(TableUnder(header, end, findings));
            }
        }

        return tables;
    }

    /// <summary>A list of timestamp, tag and value would pass for a table on its side.</summary>
    private static bool HasStampedRows(Sheet sheet) =>
        Enumerable.Range(0, Math.Min(sheet.Rows.Count, RowsToTimestamps))
            .Count(row => sheet.Filled(row).Skip(1).Any() && Timestamp.Parse(sheet.Filled(row).First().Text) is not null) > 2;

    private static Table TableUnder(Header header, int end, Findings findings)
    {
        var sample = new Sample(header, end);
        List<ColumnGroup> groups = new StreamColumns(header, sample, findings).Group()
            ?? ColumnGrouper.Group(header, new ColumnChooser(header, sample, findings).Choose(), findings);
        bool isLog = groups is [{ ListsPeriods: false, HasAmounts: true } first, ..] && HasTimes(first, sample);
        if (isLog && groups is [{ Stream: null } only] && (only[Field.Name] ?? only[Field.UtilityName]) is null)
        {
            groups = [only with { Stream = header.Sheet.Name is { Length: > 0 } name ? name : "Stream" }];
        }

        return new(header, end, groups) { IsLog = isLog };
    }

    private static bool HasTimes(ColumnGroup group, Sample sample)
    {
        if (group[Field.Period] is not { } times)
        {
            return false;
        }

        bool mayBeNumbered = group.Stream is not null || Topics.CountsReadings(times.Label.Text);
        return sample.HoldsTimestamps(times)
            || sample.Mostly(times, text => mayBeNumbered ? char.IsAsciiDigit(text[0]) : Timestamp.ParseCount(text) is not null);
    }

    private static int EndOf(List<Header> headers, int index)
    {
        Header header = headers[index];
        int next = headers.FindIndex(index + 1, other => other.Row > header.Row && other.Left < header.Right && header.Left < other.Right);
        return next < 0 ? header.Sheet.Rows.Count : headers[next].Row;
    }

    private static Field SubjectOf(Header header) =>
        !header.Columns.Exists(column => column.Field.IsCore()) ? Field.Period
        : header.Columns.Exists(column => column.Field.IsAmount()) && !(header.Columns.Exists(column => column.Field == Field.UtilityName) && !header.Columns.Exists(column => column.Field == Field.Name)) ? Field.Name
        : Field.UtilityName;

    private static bool IsAside(Header header)
    {
        int titleRow = header.Sheet.IsBlank(header.Row - 1) ? header.Row - 2 : header.Row - 1;
        string title = titleRow >= 0 && header.FilledIn(titleRow).ToList() is [Spot only] ? only.Cell.Text : "";
        return header.Sheet.IsHidden || (!header.Sheet.IsChosen && Captions.SetsAside(header.Sheet.Name ?? "")) || Captions.SetsAside(title)
            || (header.Columns.Find(column => column.Label.Text != "") is { Field: Field.None } first && Captions.SetsAside(first.Label.Text))
            || (header.Columns.FindAll(column => column.Field == Field.Supply) is { Count: > 0 } supplies
                && supplies.TrueForAll(column => Captions.IsDerived(column.Label.Qualifier) || column.Label.IsShifted));
    }
}
