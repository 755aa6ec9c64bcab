namespace HeatIntegration.Intervals;

/// <summary>Adds values to whole ranges of places, in logarithmic time each.</summary>
/// <remarks>A segment tree, since a running sum would have to subtract, and a huge stream that had ended would leave its rounding error on a tiny one.</remarks>
internal readonly struct RangeSums(int count)
{
    private readonly double[] nodes = new double[2 * count];

    /// <summary>Adds a value to the places from <paramref name="start"/> up to but not including <paramref name="end"/>.</summary>
    public void Add(int start, int end, double value)
    {
        for (start += count, end += count; start < end; start /= 2, end /= 2)
        {
            if (start % 2 == 1)
            {
                nodes[start++] += value;
            }

            if (end % 2 == 1)
            {
                nodes[--end] += value;
            }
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

        return nodes.AsSpan(count);
    }
}
