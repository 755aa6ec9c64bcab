using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>Goes through what no entry uses: it gathers the settings, and warns of every filled column and every row of figures that is ignored.</summary>
internal sealed class Leftovers(List<Sheet> sheets, List<Table> tables, List<Entry> entries, Findings findings)
{
    private readonly List<Setting> settings = [];
    private readonly HashSet<Spot> partsOfSettings = [];

    public List<Setting> Sift()
    {
        ILookup<Sheet, Table> tablesOn = tables.ToLookup(table => table.Sheet);
        ILookup<Table, int> rowsOf = entries.ToLookup(entry => entry.Table, entry => entry.Row);
        foreach (Sheet sheet in sheets.Union(tablesOn.Select(onSheet => onSheet.Key)).Where(sheet => !sheet.IsHidden || tablesOn.Contains(sheet)))
        {
            var used = new bool[sheet.Rows.Count];
            foreach (Table table in tablesOn[sheet])
            {
                SiftTable(table, rowsOf[table].Union(table.RowsSwitchedOff), used);
            }

            List<int> ignored = [.. Enumerable.Range(0, used.Length).Where(row => !used[row] && SiftRow(sheet, row))];
            if (tablesOn.Contains(sheet))
            {
                WarnOfRows(sheet, ignored);
            }
        }

        return [.. settings.DistinctBy(setting => (setting.Spot.Sheet.Name, setting.Spot.ToString())).OrderBy(setting => sheets.IndexOf(setting.Spot.Sheet)).ThenBy(setting => setting.Spot.Row)];
    }

    private void SiftTable(Table table, IEnumerable<int> rows, bool[] used)
    {
        HashSet<int> read = [.. table.Columns.Select(column => column.Index), .. table.Columns.Where(table.HasUnitsAfter).Select(column => column.Index + 1)];
        read.UnionWith(table.StatusColumns);
        read.UnionWith(table.Header.Columns.Where(column => column is { Field: Field.Note, Label.Stated: not null })
            .Select(column => column.Index));
        for (int row = table.Header.Row; row < table.Header.End; row++)
        {
            used[row] = true;
            foreach (Spot spot in table.Header.FilledIn(row))
            {
                TakeSetting(spot);
            }
        }

        SortedSet<int> ignored = [];
        foreach (int row in rows)
        {
            used[row] = true;
            ignored.UnionWith(table.Header.FilledIn(row).Where(spot => !read.Contains(spot.Column) && !spot.Cell.SaysNothing && !TakeSetting(spot)).Select(spot => spot.Column));
        }

        foreach (int index in ignored)
        {
            string heading = table.Header.Columns.Find(column => column.Index == index)?.Label.Text ?? "";
            findings.Warn(table.Sheet.PlaceOf(table.Header.Row, index), heading == "" ? "this column has no heading, and was ignored." : $"the column {Findings.Quote(heading)} was ignored.");
        }
    }

    /// <summary>Takes the row's settings, and tells whether it has other figures.</summary>
    private bool SiftRow(Sheet sheet, int row)
    {
        bool hasFigures = false;
        for (int column = 0; column < sheet.Rows[row].Length; column++)
        {
            hasFigures |= !sheet[row, column].IsBlank && !TakeSetting(new(sheet, row, column)) && sheet[row, column].LooksNumeric;
        }

        return hasFigures;
    }

    private bool TakeSetting(Spot spot)
    {
        if (Setting.At(spot) is not { } setting)
        {
            return partsOfSettings.Contains(spot);
        }

        settings.Add(setting);
        partsOfSettings.Add(setting.Spot);
        return true;
    }

    private void WarnOfRows(Sheet sheet, List<int> rows)
    {
        foreach (var run in rows.Index().GroupBy(row => row.Item - row.Index, row => row.Item))
        {
            string first = Findings.Quote(sheet.Filled(run.First()).First().Text);
            findings.Warn(
                sheet.PlaceOf(run.First()),
                run.Count() == 1 ? $"{first} was ignored, as it does not seem to be a stream or utility." : Invariant($"{run.Count()} rows from {first} on were ignored, as they do not seem to be streams or utilities."));
        }
    }
}
