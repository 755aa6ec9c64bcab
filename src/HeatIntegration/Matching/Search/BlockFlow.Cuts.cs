using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

// Why heat is unplaced. A cut gives each member's first interval on the side of the unplaced heat; only an edge that crosses
// every minimum cut can place more. The arrays are reused, and mean something only while heat is unplaced.
internal sealed partial class BlockFlow
{
    private readonly int[] sourceCut;
    private readonly int[] sinkCut;
    private readonly int[] pending;
    private readonly int[] seen;
    private bool isSourceCutFresh;
    private bool isSinkCutFresh;

    /// <summary>The minimum cut nearest to the unplaced heat.</summary>
    public int[] SourceCut()
    {
        if (!isSourceCutFresh)
        {
            FindPath();
        }

        return sourceCut;
    }

    /// <summary>The minimum cut nearest to the unmet need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] SinkCut()
    {
        if (isSinkCutFresh)
        {
            return sinkCut;
        }

        isSinkCutFresh = true;
        Array.Clear(sinkCut);
        for (int cold = block.HotCount; cold < sinkCut.Length; cold++)
        {
            if (sinkCut[cold] == 0 && table.Cells[table.Start(cold)] > 0)
            {
                SpreadSinkSide(cold, 0);
            }
        }

        return sinkCut;
    }

    /// <summary>The number of connected sets of members whose heat does not balance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int UnbalancedPieces()
    {
        Array.Clear(seen);
        int pieces = 0;
        for (int root = 0; root < seen.Length; root++)
        {
            if (seen[root] != 0)
            {
                continue;
            }

            long surplus = 0;
            int count = seen[root] = 1;
            pending[0] = root;
            while (count > 0)
            {
                int member = pending[--count];
                surplus += block.SurplusAbove(member, intervals);
                foreach (var link in LinksOf(member))
                {
                    pending[count] = link.Other;
                    count += 1 - seen[link.Other];
                    seen[link.Other] = 1;
                }
            }

            pieces += Math.Abs(surplus) > block.Leeway ? 1 : 0;
        }

        Work += seen.Length / 2;
        return pieces;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadSinkSide(int cold, int interval)
    {
        int coldEnd = sinkCut[cold] = Descend(cold, interval);
        Work++;
        foreach (var link in LinksOf(cold))
        {
            if (sinkCut[link.Other] >= coldEnd)
            {
                continue;
            }

            int hotEnd = sinkCut[link.Other] = Descend(link.Other, coldEnd - 1);
            foreach (var (next, row, _) in LinksOf(link.Other))
            {
                int last = table.Previous(row, hotEnd - 1);
                if (last >= sinkCut[next])
                {
                    SpreadSinkSide(next, last);
                }
            }
        }
    }

    /// <summary>The first boundary below an interval that no path can rise through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Descend(int member, int interval)
    {
        int start = table.Start(member), boundary = interval + 1;
        while (boundary < intervals && table.Cells[start + boundary] > 0)
        {
            boundary++;
        }

        return boundary;
    }
}
