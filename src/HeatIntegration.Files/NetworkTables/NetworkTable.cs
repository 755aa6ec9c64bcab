using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;
using static HeatIntegration.Files.NetworkTables.NetworkField;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>A row of headings on a sheet, and the rows under it: of exchangers, of pipes or of loads.</summary>
internal sealed record NetworkTable(Sheet Sheet, int HeaderRow, IReadOnlyList<NetworkColumn> Columns)
{
    private const int RowsSearched = 30;

    /// <summary>Units may stand in a row of their own under the headings.</summary>
    public bool HasUnitRow { get; } = Sheet.Filled(HeaderRow + 1).ToList() is { Count: > 0 } cells
        && Sheet[HeaderRow + 1, Columns[0].Index].SaysNothing
        && cells.TrueForAll(cell => cell.SaysNothing || Unit.Parse(cell.Text) is not null);

    public string Place => Sheet.PlaceOf(HeaderRow);

    /// <summary>The rows that hold something, notes aside.</summary>
    public IEnumerable<int> Rows =>
        Enumerable.Range(0, Sheet.Rows.Count).Skip(HeaderRow + (HasUnitRow ? 2 : 1)).Where(row => !Sheet.IsBlank(row) && !IsNote(row));

    public NetworkColumn? this[NetworkField field] => Columns.FirstOrDefault(column => column.Field == field);

    public static NetworkTable? OfExchangers(Sheet sheet, IReadOnlyDictionary<string, string> periodsByKey) =>
        Find(sheet, periodsByKey, Name, Hot, Cold);

    public static NetworkTable? Find(Sheet sheet, IReadOnlyDictionary<string, string> periodsByKey, params NetworkField[] needed)
    {
        for (int row = 0; row < Math.Min(sheet.Rows.Count, RowsSearched); row++)
        {
            NetworkColumn[] columns =
            [
                .. sheet.Rows[row].Index().Where(cell => !cell.Item.IsBlank)
                    .Select(cell => NetworkHeadings.Read(cell.Index, cell.Item.Text, periodsByKey)),
            ];
            if (needed.All(field => columns.Any(column => column.Field == field)))
            {
                return new(sheet, row, columns);
            }
        }

        return null;
    }

    /// <summary>Whether a sheet is of a network, and so not of the problem in the same workbook.</summary>
    /// <remarks>A problem's exchanger types have names and two sides too, but no places, sizes or duties.</remarks>
    public static bool IsOn(Sheet sheet)
    {
        Dictionary<string, string> none = [];
        return Find(sheet, none, NetworkField.Stream, From, To)?.Columns.All(column => column.Field is not (null or Duty)) == true
            || OfExchangers(sheet, none)?.Columns.Any(column => column.Field is >= HotPlace and <= Duty) == true;
    }

    /// <summary>The text of a row's cell; null where the cell is blank, or there is no such column.</summary>
    public string? TextAt(int row, NetworkField field) =>
        this[field] is { } column && Sheet.Shown(row, column.Index) is { IsBlank: false, Text: not ("-" or "–") } cell ? cell.Text : null;

    public string PlaceOf(int row, NetworkField field) => Sheet.PlaceOf(row, this[field]?.Index);

    private bool IsNote(int row) => Sheet.Filled(row).First().Text is var text
        && (text.StartsWith('#') || text.StartsWith("Note:", StringComparison.OrdinalIgnoreCase) || text is "Total" or "Sum");
}
