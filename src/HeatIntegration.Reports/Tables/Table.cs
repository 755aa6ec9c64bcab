using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tables;

/// <summary>A column of text or of numbers. A cell is null where it is empty.</summary>
/// <param name="Heading">What it holds.</param>
/// <param name="Unit">The unit of its numbers, if they have one.</param>
/// <param name="Cells">Strings, or doubles where it has a format.</param>
/// <param name="Format">How a page shows a number; null for text.</param>
internal sealed record Column(string Heading, string? Unit, IReadOnlyList<object?> Cells, Func<double, string>? Format)
{
    public string TextAt(int row) => Cells[row] is double number ? Format!(number) : (string?)Cells[row] ?? "";
}

/// <summary>Figures that the page and the workbook both show.</summary>
internal abstract class Table(string title)
{
    public string Title { get; } = title;

    public List<Column> Columns { get; } = [];

    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Cells.Count;

    public static Table<TRow> Of<TRow>(string title, IEnumerable<TRow> rows) => new(title, [.. rows]);
}

/// <summary>Builds a table column by column. A column with nothing in it is left out.</summary>
internal sealed class Table<TRow>(string title, List<TRow> rows) : Table(title)
{
    /// <summary>Enough for a product of three figures to come out right by hand.</summary>
    private const int Digits = 5;

    public Table<TRow> Text(string heading, Func<TRow, string?> cell) => Add(new(heading, null, [.. rows.Select(cell)], null));

    public Table<TRow> Number(string heading, string? unit, Func<TRow, double?> cell, Func<double, string>? format = null) =>
        Add(new(heading, unit, [.. rows.Select(row => cell(row) is { } value && double.IsFinite(value) ? (object)value : null)], format ?? (value => Figures.Amount(value, Digits))));

    public Table<TRow> Temperature(string heading, string unit, Func<TRow, double?> cell) => Number(heading, unit, cell, value => Figures.Format(value, "0.00"));

    public Table<TRow> Percent(string heading, Func<TRow, double?> share) => Number(heading, "%", row => 100 * share(row), value => Figures.Format(value, "0.0"));

    public Table<TRow> Money(string heading, Func<TRow, double?> cell) => Number(heading, "per year", cell, value => Figures.Amount(value));

    /// <summary>A column of loads for each of some things, such as utilities.</summary>
    public Table<TRow> Loads<TItem>(IEnumerable<TItem> items, Func<TItem, string> heading, Func<TRow, TItem, double?> load) =>
        items.Aggregate(this, (table, item) => table.Number(heading(item), "kW", row => load(row, item)));

    private Table<TRow> Add(Column column)
    {
        if (column.Cells.Any(cell => cell is not null))
        {
            Columns.Add(column);
        }

        return this;
    }
}
