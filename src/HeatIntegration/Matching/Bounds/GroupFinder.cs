using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Lists the sets of a block's members that could serve each other, and leave the others able to do the same.</summary>
/// <remarks>
/// Such a group passes down, at every boundary, between nothing and what the whole block does. Members are decided from the hot end,
/// which settles the upper boundaries early; the last ones are looked up by their total heat.
/// </remarks>
internal sealed class GroupFinder
{
    public const int MostMembers = 63;
    private const int MostGroups = 20_000;
    private const int MostInTail = 16;

    private readonly Block block;
    private readonly int[] order;
    private readonly int head;
    private readonly int width;
    private readonly long[] tailSums;
    private readonly int[] tailSets;

    // By depth and boundary: the surplus of the members taken, and the range in which the members to come can still mend it.
    private readonly long[] surplus;
    private readonly long[] least;
    private readonly long[] most;
    private long workLeft;
    private Deadline deadline = null!;

    public GroupFinder(Block block)
    {
        int count = block.Members.Length;
        (this.block, width) = (block, block.Intervals + 1);
        order = [.. Enumerable.Range(0, count).OrderBy(block.First).ThenByDescending(block.Duty)];
        head = count - Math.Min(MostInTail, count / 2);
        (tailSums, tailSets) = (new long[1 << (count - head)], [.. Enumerable.Range(0, 1 << (count - head))]);
        for (int set = 1; set < tailSums.Length; set++)
        {
            tailSums[set] = tailSums[set & (set - 1)] + block.SurplusAbove(order[head + int.TrailingZeroCount(set)], block.Intervals);
        }

        Array.Sort(tailSums, tailSets);
        (surplus, least, most) = (new long[(count + 1) * width], new long[(count + 1) * width], new long[(count + 1) * width]);
        for (int boundary = 0; boundary < width; boundary++)
        {
            (least[(count * width) + boundary], most[(count * width) + boundary]) = (-block.Leeway, block.Residual(boundary) + block.Leeway);
            for (int at = ((count - 1) * width) + boundary; at >= 0; at -= width)
            {
                long heat = block.SurplusAbove(order[at / width], boundary);
                (least[at], most[at]) = (least[at + width] - Math.Max(heat, 0), most[at + width] - Math.Min(heat, 0));
            }
        }
    }

    /// <summary>As bit sets of members, the whole block among them.</summary>
    public HashSet<ulong> Groups { get; } = [];

    public bool IsFull => Groups.Count >= MostGroups;

    /// <summary>Whether it listed them all within this work.</summary>
    public bool Run(long work, Deadline until)
    {
        (workLeft, deadline) = (work, until);
        return !Take(0, isTaken: true) || Descend(1, 1UL << order[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Descend(int depth, ulong taken)
    {
        if (workLeft <= 0 || IsFull || (depth == head - 8 && deadline.IsOver))
        {
            return false;
        }

        if (depth < head)
        {
            return (!Take(depth, isTaken: false) || Descend(depth + 1, taken)) && (!Take(depth, isTaken: true) || Descend(depth + 1, taken | (1UL << order[depth])));
        }

        long sum = surplus[((depth + 1) * width) - 1];
        int low = 0;
        for (int high = tailSums.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = tailSums[middle] + sum < least[^1] ? (middle + 1, high) : (low, middle);
        }

        for (workLeft -= 4; low < tailSums.Length && tailSums[low] + sum <= most[^1]; low++)
        {
            Finish(taken, tailSets[low]);
        }

        return true;
    }

    private void Finish(ulong taken, int tail)
    {
        for (int depth = head; depth < order.Length; depth++, tail >>= 1)
        {
            taken |= (ulong)(tail & 1) << order[depth];
            if (!Take(depth, (tail & 1) == 1))
            {
                return;
            }
        }

        Groups.Add(taken);
        if ((((1UL << order.Length) - 1) ^ taken) is not 0 and var others)
        {
            Groups.Add(others);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Take(int depth, bool isTaken)
    {
        workLeft -= 1 + (width >> 3);
        for (int boundary = 0, at = (depth + 1) * width; boundary < width; boundary++, at++)
        {
            long heat = surplus[at] = surplus[at - width] + (isTaken ? block.SurplusAbove(order[depth], boundary) : 0);
            if (heat < least[at] || heat > most[at])
            {
                return false;
            }
        }

        return true;
    }
}
