using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Lists the self-sufficient groups of a block one size at a time, for blocks that have too many subsets to try them all.</summary>
/// <remarks>Members are chosen in rising order, and the last two are looked up by their total heat.</remarks>
internal sealed class SmallGroupFinder
{
    private const int MostGroups = 20_000;

    private readonly Block block;
    private readonly long[] surplus;
    private readonly long[] sums;
    private readonly (int First, int Second)[] twos;

    // By bucket of sums, the first of the twos in it.
    private readonly int[] starts;
    private readonly int bucketShift;
    private int[] chosen = [];
    private long workLeft;
    private Deadline deadline = null!;

    public SmallGroupFinder(Block block)
    {
        int count = block.Members.Length;
        (this.block, surplus) = (block, [.. Enumerable.Range(0, count).Select(member => block.SurplusAbove(member, block.Intervals))]);
        twos = [.. Enumerable.Range(0, count).SelectMany(second => Enumerable.Range(0, second).Select(first => (first, second)))];
        sums = Array.ConvertAll(twos, two => surplus[two.First] + surplus[two.Second]);
        Array.Sort(sums, twos);
        bucketShift = (int)long.Log2(1 + ((sums[^1] - sums[0]) / (8L * sums.Length))) + 1;
        starts = new int[((sums[^1] - sums[0]) >> bucketShift) + 1];
        for (int bucket = 0, two = 0; bucket < starts.Length; starts[bucket++] = two)
        {
            while ((sums[two] - sums[0]) >> bucketShift < bucket)
            {
                two++;
            }
        }

        Groups = [.. Enumerable.Range(0, count).Select(member => new[] { member }).Where(group => block.CanStandAlone(group))];
    }

    /// <summary>Smallest first.</summary>
    public List<int[]> Groups { get; }

    /// <summary>All groups of up to this many members are listed.</summary>
    public int Size { get; private set; } = 1;

    /// <summary>About the work of listing the groups of one more member than a size.</summary>
    public static double WorkAfter(int size, int members) => Enumerable.Range(0, size - 1).Aggregate(1.0, (ways, taken) => ways * (members - taken) / (taken + 1)) + (members * members);

    /// <summary>Whether it listed all groups of the next size.</summary>
    public bool Grow(long work, Deadline until)
    {
        (chosen, workLeft, deadline) = (new int[Size + 1], work, until);
        bool isComplete = Descend(0, 0, 0);
        Size += isComplete ? 1 : 0;
        return isComplete;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Descend(int depth, int from, long sum)
    {
        if (depth + 2 == chosen.Length)
        {
            Finish(from, sum);
            return --workLeft > 0 && Groups.Count < MostGroups && ((workLeft & 0xFF) != 0 || !deadline.IsOver);
        }

        for (int member = from; member + chosen.Length - depth <= surplus.Length; member++)
        {
            chosen[depth] = member;
            if (!Descend(depth + 1, member + 1, sum + surplus[member]))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish(int from, long sum)
    {
        long least = -sum - block.Leeway, most = -sum + block.Residual(block.Intervals) + block.Leeway;
        for (int two = least > sums[^1] ? sums.Length : starts[Math.Max(0, least - sums[0]) >> bucketShift]; two < sums.Length && sums[two] <= most; two++)
        {
            if (sums[two] >= least)
            {
                (chosen[^2], chosen[^1]) = twos[two];
                workLeft--;
                if (chosen[^2] >= from && block.CanStandAlone(chosen))
                {
                    Groups.Add([.. chosen]);
                }
            }
        }
    }
}
