namespace HeatIntegration.Numerics;

/// <summary>A sparse matrix that is written row by row, and can be read by row or by column. Not thread-safe.</summary>
internal sealed class SparseRows
{
    private Entry[] entries = new Entry[64];
    private int[] starts = new int[16];
    private int length;

    /// <summary>By column: one more than the place of its last entry, or zero.</summary>
    private int[] lastOf = new int[16];

    public int Count { get; private set; }

    public ReadOnlySpan<Entry> this[int row] => entries.AsSpan(starts[row], starts[row + 1] - starts[row]);

    /// <summary>The place of a column's last entry; -1 if it has none.</summary>
    public int LastOf(int column) => column < lastOf.Length ? lastOf[column] - 1 : -1;

    public ref readonly Entry At(int place) => ref entries[place];

    public void Clear()
    {
        length = 0;
        Count = 0;
        Array.Clear(lastOf);
    }

    /// <summary>Adds to the row that is being written.</summary>
    public void Add(int column, double coefficient)
    {
        if (column >= lastOf.Length || length == entries.Length)
        {
            Array.Resize(ref lastOf, Math.Max(lastOf.Length, column + 16));
            Array.Resize(ref entries, Math.Max(entries.Length, 2 * length));
        }

        entries[length] = new(Count, column, coefficient, lastOf[column] - 1);
        lastOf[column] = ++length;
    }

    public void EndRow()
    {
        if (++Count == starts.Length)
        {
            Array.Resize(ref starts, 2 * Count);
        }

        starts[Count] = length;
    }

    /// <summary>Adds a multiple of a column to a figure for each row.</summary>
    public void AddColumnTo(Span<double> byRow, int column, double factor)
    {
        for (int next = LastOf(column); next >= 0;)
        {
            ref readonly Entry entry = ref entries[next];
            byRow[entry.Row] += factor * entry.Coefficient;
            next = entry.Above;
        }
    }

    /// <summary>A coefficient, with the place of the one above it in its column.</summary>
    internal readonly record struct Entry(int Row, int Column, double Coefficient, int Above);
}
