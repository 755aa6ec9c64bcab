using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>A small table of something other than streams, known by its headings. It runs down to a blank row.</summary>
/// <param name="Sheet">A copy of its rows, at their places in the sheet.</param>
/// <param name="Top">The row of its headings.</param>
internal sealed record SideTable(Sheet Sheet, int Top)
{
    /// <summary>The rows under the headings, but for those that begin with #.</summary>
    public IEnumerable<int> Rows =>
        Enumerable.Range(Top + 1, Sheet.Rows.Count - Top - 1).Where(row => Sheet.Filled(row).First().Text is not ['#', ..]);

    /// <summary>
    /// Takes every such table out of the sheets, so that nothing else reads its headings as settings or its rows as streams.
    /// </summary>
    public static List<SideTable> Extract(List<Sheet> sheets, Func<Sheet, int, bool> isHeader)
    {
        List<SideTable> tables = [];
        foreach (Sheet sheet in sheets.Where(sheet => !sheet.IsHidden))
        {
            foreach (int top in Enumerable.Range(0, sheet.Rows.Count).Where(row => isHeader(sheet, row)))
            {
                IEnumerable<int> below = Enumerable.Range(top + 1, sheet.Rows.Count - top - 1);
                int[] rows = [top, .. below.TakeWhile(row => !sheet.IsBlank(row) && !isHeader(sheet, row))];
                List<Cell[]> copy = [.. sheet.Rows.Take(top + rows.Length).Select((cells, row) => row < top ? [] : cells)];
                tables.Add(new(new(sheet.Name, copy) { Separator = sheet.Separator }, top));
                Array.ForEach(rows, row => sheet.Rows[row] = []);
            }

            if (tables.Count > 0 && sheet.Rows.TrueForAll(row => row.Length == 0))
            {
                sheet.Rows.Clear();
            }
        }

        return tables;
    }

    /// <summary>The first column of each part that a heading names.</summary>
    public Dictionary<TPart, int> Columns<TPart>(Func<Cell, TPart?> partOf)
        where TPart : struct
    {
        Dictionary<TPart, int> columns = [];
        foreach ((int column, Cell cell) in Sheet.Rows[Top].Index())
        {
            if (partOf(cell) is { } part)
            {
                columns.TryAdd(part, column);
            }
        }

        return columns;
    }

    public void WarnOfColumnsOtherThan(IEnumerable<int> read, Findings findings)
    {
        foreach (int column in Enumerable.Range(0, Sheet.Rows.Max(row => row.Length)).Except(read))
        {
            if (Rows.Any(row => !Sheet[row, column].SaysNothing))
            {
                findings.Warn(Sheet.PlaceOf(Top, column), $"the column {Findings.Quote(Sheet[Top, column].Text)} was ignored.");
            }
        }
    }
}
