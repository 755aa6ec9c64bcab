using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>Turns the rows of the tables into entries, each with its role and the period that its cell names.</summary>
internal sealed class EntryFinder(Findings findings)
{
    private readonly RoleReader roles = new(findings);
    private readonly UtilitySpotter utilities = new(findings);
    private readonly List<Entry> entries = [];
    private readonly HashSet<string> namesInSection = [];

    public List<Entry> Find(List<Table> tables)
    {
        foreach (var onSheet in tables.Where(table => table.Columns.Exists(column => column.Field.IsCore() || column.Field is Field.Duration or Field.Short)).GroupBy(table => table.Sheet))
        {
            Section? last = null;
            foreach ((int index, Table table) in onSheet.Index())
            {
                List<(int Row, Section Section)> rows = new RowWalker(table, findings).Walk(last ?? new());
                Limits.RequireStreamsInAll(entries.Count + ((long)rows.Count * table.Groups.Count));
                last = rows.Count == 0 ? last : AddTable(table, rows, last, Invariant($"Table {index + 1}"));
            }
        }

        utilities.WarnOfLookalikes(entries);
        return entries;
    }

    private Section AddTable(Table table, List<(int Row, Section Section)> rows, Section? last, string number)
    {
        // A table with no caption of its own goes on from the last, unless it starts over with the same streams.
        Section opening = rows[0].Section;
        bool continues = last is not null && (opening.Period, opening.Other) == (last.Period, last.Other);
        bool startsOver = continues && opening.Role == last!.Role && namesInSection.Contains(new Entry(table, rows[0].Row, table.Groups[0], opening).Name);
        Section renamed = startsOver ? opening with { Other = number } : opening;
        if (!continues || startsOver)
        {
            namesInSection.Clear();
        }

        int first = entries.Count;
        foreach ((int row, Section section) in rows)
        {
            RequireAligned(table, row);
            AddRow(table, row, ReferenceEquals(section, opening) ? renamed : section);
        }

        List<Entry> added = entries.GetRange(first, entries.Count - first);
        namesInSection.UnionWith(added.Select(entry => entry.Name));
        utilities.Spot(added);
        ReadPeriodCells(added);
        entries.RemoveRange(first, added.Count);
        entries.AddRange(added.Where(IsIncluded));
        return added[^1].Section;
    }

    private bool IsIncluded(Entry entry)
    {
        if (entry[Field.Included].SaysNothing || entry.Says(Field.Included, findings))
        {
            return true;
        }

        entry.Table.RowsSwitchedOff.Add(entry.Row);
        findings.WarnOnce(
            $"off {entry.Name}", entry.SpotOf(Field.Included),
            $"{Findings.Quote(entry.Name)} is switched off here, and was left out.");
        return false;
    }

    private void AddRow(Table table, int row, Section section)
    {
        List<ColumnGroup> filled = table.Groups.Count == 1 || table.IsLog
            ? table.Groups
            : table.Groups.FindAll(group => group.Own.Exists(column => (column.Field.IsCore() || column.Field == Field.Price) && !table.Sheet.Shown(row, column.Index).SaysNothing));
        foreach (ColumnGroup group in filled.Count > 0 ? filled : [table.Groups[0] with { Caption = null }])
        {
            var entry = new Entry(table, row, group, section);
            entry.Role = group.ListsPeriods ? Role.Unstated : roles.Of(entry);
            entries.Add(entry);
        }

        if (table.Sheet.HiddenRows.Contains(row))
        {
            findings.Warn(table.Sheet.PlaceOf(row), "this row is hidden, and was read like the others. Delete it if it should not count.", "hidden rows");
        }
    }

    /// <summary>An unquoted decimal comma, or a gap in a table set out with spaces, would move figures into the wrong columns.</summary>
    private void RequireAligned(Table table, int row)
    {
        (Cell[] cells, int headings) = (table.Sheet.Rows[row], table.Sheet.Rows[table.Header.Row].Length);
        if (table.Sheet.Separator == ' ' && cells.Length != headings)
        {
            findings.Fault(table.Sheet.PlaceOf(row), Invariant($"it has {cells.Length} cells under {headings} headings. Separate the columns with commas, semicolons or tabs."));
        }
        else if (table.Sheet.Separator == ',' && cells.Length > headings && table.Sheet[row, headings].LooksNumeric)
        {
            findings.Fault(table.Sheet.PlaceOf(row, headings), "the row has more figures than there are headings. If a number has a comma in it, put it in quotes; if not, give this column a heading.");
        }
        else if (table.Sheet.Separator == ',' && cells.Length > headings && table.Sheet.Rows[table.Header.End].Length != cells.Length)
        {
            findings.Warn(table.Sheet.PlaceOf(row), "the row has more cells than there are headings. Check that no number has an unquoted comma in it.", "long rows");
        }
    }

    private static string PeriodNamedBy(Entry entry) => entry[Field.TimeOfDay] is { SaysNothing: false, Text: var time }
        ? $"{entry[Field.Period].Text} {(time.Contains(':') ? time : $"{time}:00")}"
        : entry[Field.Period].Text;

    /// <summary>Where each period is named once, on its first row, the blank cells below belong to it.</summary>
    private void ReadPeriodCells(List<Entry> added)
    {
        if (added[0].Group[Field.Period] is null || added.TrueForAll(entry => entry[Field.Period].SaysNothing))
        {
            return;
        }

        List<string> named = [.. added.Where(entry => !entry.IsUtility).DistinctBy(entry => entry.Row).Select(entry => entry[Field.Period]).Where(cell => !cell.SaysNothing).Select(cell => cell.Text)];
        bool fillsDown = named.Distinct().Count() == named.Count && !added[0].Group.ListsPeriods;
        var repeatedUtilities = added.Where(entry => entry.IsUtility).CountBy(entry => entry.Name).Where(count => count.Value > 1).Select(count => count.Key).ToHashSet();
        string above = "";
        foreach (Entry entry in added)
        {
            if (!entry[Field.Period].SaysNothing)
            {
                entry.Period = above = PeriodNamedBy(entry);
            }
            else if (above != "" && (entry.IsUtility ? fillsDown && named.Count > 0 && repeatedUtilities.Contains(entry.Name) : fillsDown || (entry.Name == "" && entry[Field.Supply].IsBlank)))
            {
                entry.Period = above;
                findings.WarnOnce("period above", entry.SpotOf(Field.Period), "a blank period was taken to be the one above, here and below.");
            }
            else if (!entry.IsUtility)
            {
                findings.Fault(entry.SpotOf(Field.Period).ToString(), "the period is blank. Name it, or write 'all' for a stream that is the same in every period.");
            }
        }
    }
}
