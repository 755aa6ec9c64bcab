using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>A header, the columns that are read under it, and the rows down to the next header.</summary>
internal sealed class Table(Header header, int end, List<ColumnGroup> groups)
{
    private readonly HashSet<int> unitColumns = [.. header.Columns.Where(column => Vocabulary.KeyOf(column.Label.Text) is "unit" or "units" or "uom").Select(column => column.Index)];

    public Header Header => header;

    public Sheet Sheet => header.Sheet;

    /// <summary>The first row that cannot belong to it.</summary>
    public int End => end;

    public List<ColumnGroup> Groups => groups;

    public List<Column> Columns { get; } = [.. groups.SelectMany(group => group.Columns).DistinctBy(column => column.Index)];

    /// <summary>Whether the next column gives this one's unit, row by row.</summary>
    public bool HasUnitsAfter(Column column) => unitColumns.Contains(column.Index + 1) && column.Field.IsNumeric();
}
