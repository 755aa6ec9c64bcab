using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>A grid of cells: one sheet of a workbook, or a whole text file. Rows and columns count from zero.</summary>
internal sealed class Sheet(string? name, List<Cell[]> rows)
{
    private const int LongestTransposed = 200;

    public string? Name => name;

    public List<Cell[]> Rows => rows;

    /// <summary>Whether its columns are the reader's own, so that messages name only lines.</summary>
    public bool IsFreeText { get; init; }

    /// <summary>The field separator, for a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the user asked for it by name, so that neither its name nor being hidden sets it aside.</summary>
    public bool IsChosen { get; set; }

    public bool IsHidden { get => field && !IsChosen; init; }

    public HashSet<int> HiddenRows { get; init; } = [];

    /// <summary>For each cell that lies under a merged cell beginning above it, the content of that.</summary>
    public Dictionary<(int Row, int Column), Cell> MergedFromAbove { get; init; } = [];

    public string Place => Name is null ? "" : $"Sheet {Findings.Quote(Name)}";

    private bool IsTransposed { get; init; }

    public Cell this[int row, int column] => row >= 0 && row < Rows.Count && column >= 0 && column < Rows[row].Length ? Rows[row][column] : default;

    /// <summary>The cell as it appears on screen, where a merged cell shows in all its rows.</summary>
    public Cell Shown(int row, int column) => this[row, column].IsBlank ? MergedFromAbove.GetValueOrDefault((row, column)) : this[row, column];

    public bool IsBlank(int row) => row < 0 || row >= Rows.Count || Array.TrueForAll(Rows[row], cell => cell.IsBlank);

    public IEnumerable<Cell> Filled(int row) => row < 0 || row >= Rows.Count ? [] : Rows[row].Where(cell => !cell.IsBlank);

    /// <summary>The sheet with rows for columns, for tables that have a stream in each column; null if it is too long to be one.</summary>
    public Sheet? Transposed() => Rows.Count is 0 or > LongestTransposed
        ? null
        : new(Name, [.. Enumerable.Range(0, Rows.Max(row => row.Length)).Select(column => Rows.Select((_, row) => this[row, column]).ToArray())])
        {
            IsHidden = IsHidden,
            IsChosen = IsChosen,
            IsTransposed = true,
        };

    public string PlaceOf(int? row, int? column = null)
    {
        (row, column) = IsTransposed ? (column, row) : (row, IsFreeText ? null : column);
        string?[] parts = [Name is null ? null : Place, row is null ? null : Invariant($"row {row + 1}"), column is null ? null : $"column {Letters(column.Value)}"];
        string place = string.Join(", ", parts.OfType<string>());
        return char.ToUpperInvariant(place[0]) + place[1..];
    }

    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
