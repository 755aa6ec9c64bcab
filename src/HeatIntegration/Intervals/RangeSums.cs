using System.Buffers;

namespace HeatIntegration.Intervals;

/// <summary>Adds values to whole ranges of places, in logarithmic time each.</summary>
/// <remarks>A segment tree, since a running sum would have to subtract, and a huge stream that had ended would leave its rounding error on a tiny one.</remarks>
internal readonly struct RangeSums : IDisposable
{
    private readonly int count;

    // Borrowed, since for thousands of streams it would be a large object, and those set off full collections.
    private readonly double[] nodes;

    public RangeSums(int count)
    {
        (this.count, nodes) = (count, ArrayPool<double>.Shared.Rent(2 * count));
        Array.Clear(nodes, 0, 2 * count);
    }

    /// <summary>Adds a value to the places from <paramref name="start"/> up to but not including <paramref name="end"/>.</summary>
    public void Add(int start, int end, double value)
    {
        // An odd end takes the value. Multiplying is quicker than a branch that cannot be predicted.
        for (start += count, end += count; start < end; start = (start + 1) >> 1, end >>= 1)
        {
            nodes[start] += (start & 1) * value;
            nodes[end - 1] += (end & 1) * value;
        }
    }

    /// <summary>The sum at each place.</summary>
    public ReadOnlySpan<double> Totals()
    {
        for (int node = 1; node < count; node++)
        {
            nodes[2 * node] += nodes[node];
            nodes[(2 * node) + 1] += nodes[node];
            nodes[node] = 0;
        }

        return nodes.AsSpan(count, count);
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(nodes);
}
