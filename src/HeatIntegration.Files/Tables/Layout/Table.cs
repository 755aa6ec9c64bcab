using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>A header, the columns that are read under it, and the rows down to the next header.</summary>
internal sealed class Table(Header header, int end, List<ColumnGroup> groups)
{
    private readonly HashSet<int> unitColumns =
        [.. header.Columns.Where(column => Topics.IsUnit(column.Label.Text)).Select(column => column.Index)];

    public Header Header => header;

    public Sheet Sheet => header.Sheet;

    /// <summary>The first row that cannot belong to it.</summary>
    public int End => end;

    public List<ColumnGroup> Groups => groups;

    public List<Column> Columns { get; } = [.. groups.SelectMany(group => group.Columns).DistinctBy(column => column.Index)];

    /// <summary>Whether its rows are readings that were taken at a run of times.</summary>
    public bool IsLog { get; init; }

    /// <summary>The rows that have "no" in a column of those to include.</summary>
    public HashSet<int> RowsSwitchedOff { get; } = [];

    /// <summary>The columns of a log that say whether a row's readings are good.</summary>
    public int[] StatusColumns => field ??= IsLog
        ? [.. header.Columns.Where(column => column.Label.Stated is null && Topics.IsStatus(column.Label.Text))
            .Select(column => column.Index)]
        : [];

    /// <summary>Whether the next column gives this one's unit, row by row.</summary>
    public bool HasUnitsAfter(Column column) => unitColumns.Contains(column.Index + 1) && column.Field.IsNumeric();
}
