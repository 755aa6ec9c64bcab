using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>The first rows of figures under a header, from which the meaning of its columns is told.</summary>
internal sealed class Sample(Header header, int end)
{
    private const int MostRows = 200;

    /// <summary>Every row that has figures, found as it is asked for.</summary>
    public IEnumerable<int> AllRows => Enumerable.Range(header.End, end - header.End)
        .Where(row => header.Columns.Exists(column => column.Field.IsNumeric() && header.Sheet[row, column.Index].LooksNumeric));

    public int[] Rows => field ??= [.. AllRows.Take(MostRows)];

    /// <summary>The cells of a column that say something.</summary>
    public IEnumerable<Cell> Cells(Column column) => Rows.Select(row => header.Sheet[row, column.Index]).Where(cell => !cell.SaysNothing);

    public bool HasFigures(Column column) => Cells(column).Any(cell => cell.LooksNumeric);

    /// <summary>The number in a cell, near enough to compare columns by; null if it holds anything more or less.</summary>
    public double? NumberAt(int row, Column column) => header.Sheet[row, column.Index] is var cell && cell.Number is null
        ? NumberText.Parse(cell.Text) is { Suffix: "" } typed ? (header.Sheet.Separator == ';' ? typed.WithComma : null) ?? typed.Any : null
        : cell.Number;

    public bool HoldsWords(Column column)
    {
        int words = Cells(column).Count(cell => cell.Number is null && NumberText.Parse(cell.Text) is not { Suffix: "" });
        return 2 * words >= Math.Max(1, Rows.Length);
    }

    public bool HoldsTimestamps(Column column) => Mostly(column, text => Timestamp.Parse(text) is not null);

    /// <summary>Whether more than half of the different things that a column says pass a test.</summary>
    public bool Mostly(Column column, Func<string, bool> test)
    {
        List<string> texts = [.. Cells(column).Select(cell => cell.Text).Distinct().Where(text => !Captions.MeansAllPeriods(text))];
        return 2 * texts.Count(test) > texts.Count;
    }
}
