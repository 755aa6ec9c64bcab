using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Bounds;

/// <summary>What has been learnt of one block on its own. One thread at a time may learn; what it learns shows after <see cref="Publish"/>.</summary>
internal sealed class BlockFacts : IBlockFacts
{
    private const long MostWork = 40_000_000;
    private const int MostMembersListedAtOnce = 26;
    private const int MostMembersSearched = 400;
    private const int EnoughSmallGroups = 1_000;

    private readonly Block block;
    private readonly Func<int, double> weightOf;
    private readonly IEnumerator<long> steps;
    private Deadline deadline = null!;
    private Partitions? learnt;

    public BlockFacts(MatchGraph graph, int index)
    {
        (block, weightOf) = (graph.Blocks[index], edge => graph.Weights[graph.PairOf[index][edge]]);
        Partitions = new(block, [], 1);
        LeastWeight = Partitions.LeastWeight(weightOf, Partitions.MostParts);
        LeastWeightInOnePiece = Partitions.LeastWeight(weightOf, 1);
        steps = (block.Members.Length > MostMembersListedAtOnce ? FindSmallGroups().Concat(FindAllGroups()) : FindAllGroups().Concat(FindSmallGroups())).GetEnumerator();
        IsSettled = Partitions.MostParts == 1 || block.Members.Length > MostMembersSearched || !steps.MoveNext();
    }

    public Partitions Partitions { get; private set; }

    public double LeastWeight { get; private set; }

    public double LeastWeightInOnePiece { get; }

    /// <summary>Whether the search for groups is over.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>About the work that the next <see cref="Learn"/> takes.</summary>
    public long NextWork => steps.Current;

    public void Learn(Deadline until)
    {
        deadline = until;
        IsSettled = !steps.MoveNext();
    }

    public void Publish()
    {
        if (learnt is not null)
        {
            (Partitions, learnt) = (learnt, null);
            Raise(Partitions.LeastWeight(weightOf, Partitions.MostParts));
        }
    }

    public void Raise(double leastWeight) => LeastWeight = Math.Max(LeastWeight, leastWeight);

    // Before each step, these searches yield the work of that step.
    private IEnumerable<long> FindSmallGroups()
    {
        int members = block.Members.Length;
        long mostWork = members > GroupFinder.MostMembers ? MostWork : MostWork / 40;
        SmallGroupFinder? finder = null;
        for (int size = 1; size < members / 2 && (learnt ?? Partitions).All is null && !(finder?.Groups.Count >= EnoughSmallGroups) && SmallGroupFinder.WorkAfter(size, members) < mostWork; size++)
        {
            yield return (long)SmallGroupFinder.WorkAfter(size, members) / 4;
            bool isComplete = (finder ??= new(block)).Grow(2 * mostWork, deadline);
            learnt = new(block, finder.Groups, finder.Size);
            if (!isComplete)
            {
                yield break;
            }
        }
    }

    // Each step starts over, so it must go much further than the last.
    private IEnumerable<long> FindAllGroups()
    {
        int members = block.Members.Length;
        GroupFinder? finder = null;
        for (long work = 16L << Math.Min(16, members / 2); members <= GroupFinder.MostMembers && work <= MostWork && finder?.IsFull != true; work *= 6)
        {
            yield return work / 2;
            if ((finder ??= new(block)).Run(work, deadline))
            {
                learnt = Partitions.FromAll(block, finder.Groups);
                yield break;
            }
        }
    }
}
