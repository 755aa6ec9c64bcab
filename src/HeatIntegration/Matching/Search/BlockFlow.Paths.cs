using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

// Along a member, a path may always run down, and up while the residual is positive. What it can reach of a member is therefore
// everything from some interval down, and a search keeps one number for each member instead of a mark for each interval.
internal sealed partial class BlockFlow
{
    private Hop[] hops;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Repair(long slack)
    {
        while (unplaced > slack && FindPath() is >= 0 and int last)
        {
            Augment(last);
        }
    }

    /// <summary>Searches breadth first from unplaced heat to unmet need. Gives the last hop, or -1 and the source cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindPath()
    {
        long[] cells = table.Cells;
        int[] top = sourceCut;
        top.AsSpan().Fill(intervals);
        int count = 0;
        for (int hot = 0; hot < block.HotCount; hot++)
        {
            if (cells[table.Start(hot) + intervals] > 0)
            {
                top[hot] = Climb(cells, hot, intervals);
                hops[count++] = new() { Parent = -1, Hot = hot, Entry = intervals, Top = top[hot] };
            }
        }

        for (int head = 0; head < count; head++)
        {
            int hot = hops[head].Hot, reach = hops[head].Top;
            if (reach != top[hot])
            {
                continue;
            }

            foreach (var (cold, forward, _) in LinksOf(hot))
            {
                if (reach >= top[cold])
                {
                    continue;
                }

                if (count + mostLinks >= hops.Length)
                {
                    Array.Resize(ref hops, 2 * hops.Length);
                }

                int coldTop = top[cold] = Climb(cells, cold, reach);
                if (coldTop < 0)
                {
                    hops[count] = new() { Parent = head, Forward = forward, Cold = cold, Entry = -1 };
                    Work += 4 + count;
                    return count;
                }

                foreach (var (next, back, _) in LinksOf(cold))
                {
                    int entry = table.Next(back, coldTop);
                    if (entry < top[next])
                    {
                        top[next] = Climb(cells, next, entry);
                        hops[count++] = new() { Parent = head, Forward = forward, Cold = cold, Back = back, Hot = next, Entry = entry, Top = top[next] };
                    }
                }
            }
        }

        Work += 4 + count;
        isSourceCutFresh = true;
        return -1;
    }

    /// <summary>The hottest interval that a path can rise to along a member; -1 where it reaches unmet need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Climb(long[] cells, int member, int interval)
    {
        int start = table.Start(member);
        while (interval >= 0 && cells[start + interval] > 0)
        {
            interval--;
        }

        return interval;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Augment(int last)
    {
        long heat = long.MaxValue;
        for (int at = last; hops[at].Parent >= 0; at = hops[at].Parent)
        {
            heat = Math.Min(heat, ChooseCrossing(ref hops[at]));
        }

        for (int at = last; hops[at].Parent >= 0; at = hops[at].Parent)
        {
            ref Hop hop = ref hops[at];
            Shift(hops[hop.Parent].Hot, hops[hop.Parent].Entry, hop.Crossing, heat);
            table.AddMasked(hop.Forward, hop.Crossing, heat);
            Shift(hop.Cold, hop.Crossing, hop.Entry, heat);
            if (hop.Entry >= 0)
            {
                table.AddMasked(hop.Back, hop.Entry, -heat);
            }

            Work += 2 + (intervals >> 4);
        }

        unplaced -= heat;
    }

    /// <summary>Picks the interval in which a hop passes from hot to cold so that it can carry the most, and gives that much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ChooseCrossing(ref Hop hop)
    {
        long[] cells = table.Cells;
        int lower = hops[hop.Parent].Entry, upper = hop.Entry;
        long room = upper < 0 ? long.MaxValue : cells[table.Start(hop.Back) + upper];
        if (lower <= upper)
        {
            // Joining heat that already crosses keeps it in few, large cells, and later paths few.
            hop.Crossing = Math.Min(table.Next(hop.Forward, lower), upper);
            return room;
        }

        int hot = table.Start(hops[hop.Parent].Hot), cold = table.Start(hop.Cold) + 1;
        while (upper < lower)
        {
            long byHot = cells[hot + lower], byCold = cells[cold + upper];
            room = Math.Min(room, Math.Max(byHot, byCold));
            int risesOnHot = byHot >= byCold ? 1 : 0;
            lower -= risesOnHot;
            upper += 1 - risesOnHot;
        }

        hop.Crossing = lower;
        return room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(int member, int from, int to, long heat)
    {
        if (from != to)
        {
            long change = to > from ? heat : -heat;
            foreach (ref long residual in table.Cells.AsSpan(table.Edit(member) + Math.Min(from, to) + 1, Math.Abs(to - from)))
            {
                residual += change;
            }
        }
    }

    /// <summary>From the parent's hot member over one edge to a cold member, and from there against another edge's heat to a hot one.</summary>
    private struct Hop
    {
        public int Parent;
        public int Forward;
        public int Crossing;
        public int Cold;
        public int Back;
        public int Hot;

        /// <summary>The interval in which it leaves the cold member and enters the hot one; -1 where it ends in unmet need.</summary>
        public int Entry;

        /// <summary>The hottest interval that it can reach on the hot member.</summary>
        public int Top;
    }
}
