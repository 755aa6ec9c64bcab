using System.Runtime.InteropServices;

namespace HeatIntegration.Numerics;

/// <summary>A sparse matrix that is written row by row, and can be read by row or by column. Not thread-safe.</summary>
internal sealed class SparseRows
{
    private readonly List<Entry> entries = [];
    private readonly List<int> starts = [0];

    /// <summary>By column: its last entry, or -1.</summary>
    private int[] lastOf = [];

    public int Count => starts.Count - 1;

    public ReadOnlySpan<Entry> this[int row] => CollectionsMarshal.AsSpan(entries)[starts[row]..starts[row + 1]];

    public void Clear()
    {
        entries.Clear();
        starts.RemoveRange(1, Count);
        lastOf.AsSpan().Fill(-1);
    }

    /// <summary>Adds to the row that is being written.</summary>
    public void Add(int column, double coefficient)
    {
        if (column >= lastOf.Length)
        {
            lastOf = [.. lastOf, .. Enumerable.Repeat(-1, column + 16)];
        }

        entries.Add(new(Count, column, coefficient, lastOf[column]));
        lastOf[column] = entries.Count - 1;
    }

    public void EndRow() => starts.Add(entries.Count);

    /// <summary>Adds a multiple of a column to a figure for each row.</summary>
    public void AddColumnTo(Span<double> byRow, int column, double factor)
    {
        ReadOnlySpan<Entry> all = CollectionsMarshal.AsSpan(entries);
        for (int next = column < lastOf.Length ? lastOf[column] : -1; next >= 0; next = all[next].Above)
        {
            byRow[all[next].Row] += factor * all[next].Coefficient;
        }
    }

    /// <summary>A coefficient, with the place of the one above it in its column.</summary>
    internal readonly record struct Entry(int Row, int Column, double Coefficient, int Above);
}
