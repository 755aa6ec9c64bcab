using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>The headings of a table, which may take several rows.</summary>
/// <param name="Sheet">The sheet that it is on.</param>
/// <param name="Row">The row that names the temperatures.</param>
/// <param name="End">The first row after it.</param>
/// <param name="Columns">Every column, known or not.</param>
internal sealed record Header(Sheet Sheet, int Row, int End, List<Column> Columns)
{
    /// <summary>The first column that belongs to it, where tables stand side by side.</summary>
    public int Left { get; init; }

    /// <summary>The first column of the table to its right, if there is one.</summary>
    public int Right { get; init; } = int.MaxValue;

    public string PlaceOf(Column column) => Sheet.PlaceOf(Row, column.Index);

    /// <summary>The filled cells of a row that lie within this table's width.</summary>
    public IEnumerable<Spot> FilledIn(int row) =>
        Enumerable.Range(Left, Math.Max(0, Math.Min(Right, Sheet.Rows[row].Length) - Left)).Select(column => new Spot(Sheet, row, column)).Where(spot => !spot.Cell.IsBlank);
}
