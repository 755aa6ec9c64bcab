using System.Numerics;
using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

/// <summary>
/// Rows of heat by interval in one flat array, with a journal that copies a row before its first change so that changes can be undone.
/// A row ends in a bit mask, for rows that need to find their nonzero cells quickly.
/// </summary>
internal sealed class FlowTable
{
    private readonly int width;
    private readonly int stride;
    private long[] stamps;
    private long[] journal;
    private int journalLength;
    private long epoch = 1;

    public FlowTable(int rows, int width)
    {
        this.width = width;
        stride = width + ((width + 63) / 64);
        Cells = new long[rows * stride];
        stamps = new long[rows];
        journal = new long[8 * (stride + 1)];
    }

    public long[] Cells { get; private set; }

    public int Start(int row) => row * stride;

    public void EnsureRow(int row)
    {
        if (row >= stamps.Length)
        {
            Array.Resize(ref stamps, 2 * row);
            long[] cells = Cells;
            Array.Resize(ref cells, stamps.Length * stride);
            Cells = cells;
        }
    }

    /// <summary>Starts a change that <see cref="UndoTo"/> can take back.</summary>
    public int Mark()
    {
        epoch++;
        return journalLength;
    }

    /// <summary>Gives the start of a row that is about to change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Edit(int row)
    {
        if (stamps[row] != epoch)
        {
            Save(row);
        }

        return row * stride;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UndoTo(int mark)
    {
        while (journalLength > mark)
        {
            int row = (int)journal[journalLength - 1];
            journalLength -= stride + 1;
            journal.AsSpan(journalLength, stride).CopyTo(Cells.AsSpan(row * stride));
        }
    }

    public void Commit() => journalLength = 0;

    public void Clear(int row) => Cells.AsSpan(Edit(row), stride).Clear();

    /// <summary>Adds to one cell and keeps the row's mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMasked(int row, int cell, long heat)
    {
        int start = Edit(row);
        ref long word = ref Cells[start + width + (cell >> 6)];
        word = (Cells[start + cell] += heat) > 0 ? word | (1L << cell) : word & ~(1L << cell);
    }

    /// <summary>The first nonzero cell from this one on; <see cref="int.MaxValue"/> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int row, int cell)
    {
        int mask = (row * stride) + width, word = cell >> 6;
        long bits = Cells[mask + word] & (-1L << cell);
        while (bits == 0)
        {
            if (++word == stride - width)
            {
                return int.MaxValue;
            }

            bits = Cells[mask + word];
        }

        return (word << 6) + BitOperations.TrailingZeroCount(bits);
    }

    /// <summary>The last nonzero cell up to this one; -1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Previous(int row, int cell)
    {
        int mask = (row * stride) + width, word = cell >> 6;
        ulong bits = (ulong)Cells[mask + word] & (ulong.MaxValue >> (63 - (cell & 63)));
        while (bits == 0)
        {
            if (--word < 0)
            {
                return -1;
            }

            bits = (ulong)Cells[mask + word];
        }

        return (word << 6) + BitOperations.Log2(bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Save(int row)
    {
        if (journalLength + stride >= journal.Length)
        {
            Array.Resize(ref journal, 2 * journal.Length);
        }

        stamps[row] = epoch;
        Cells.AsSpan(row * stride, stride).CopyTo(journal.AsSpan(journalLength));
        journal[journalLength + stride] = row;
        journalLength += stride + 1;
    }
}
