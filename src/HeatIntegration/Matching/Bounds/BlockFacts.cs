using HeatIntegration.Execution;

namespace HeatIntegration.Matching.Bounds;

/// <summary>What has been learnt of one block on its own. One thread at a time may learn; what it learns shows after <see cref="Publish"/>.</summary>
internal sealed class BlockFacts
{
    private const long MostWork = 100_000_000;

    private readonly Block block;
    private readonly Func<int, double> weightOf;
    private GroupFinder? finder;
    private Partitions? learnt;
    private long workTried;

    public BlockFacts(MatchGraph graph, int index)
    {
        (block, weightOf) = (graph.Blocks[index], edge => graph.Weights[graph.PairOf[index][edge]]);
        Partitions = new(block);
        LeastWeight = Partitions.LeastWeight(weightOf);
        LeastWeightInOnePiece = Partitions.LeastWeight(weightOf, 1);
        IsSettled = block.Members.Length > GroupFinder.MostMembers || Partitions.MostParts == 1;
    }

    public Partitions Partitions { get; private set; }

    /// <summary>The edges that serve the block weigh no less.</summary>
    public double LeastWeight { get; private set; }

    /// <summary>Edges that connect all its members weigh no less.</summary>
    public double LeastWeightInOnePiece { get; }

    /// <summary>Whether the search for groups is over.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>The work that the next search for groups takes. Each starts over, so it must go much further than the last.</summary>
    public long NextWork => Math.Max(8 * workTried, 8L << Math.Min(16, block.Members.Length / 2));

    public void Learn(Deadline deadline)
    {
        finder ??= new(block);
        workTried = NextWork;
        bool isComplete = finder.Run(workTried, deadline);
        learnt = new(block, finder.Groups, isComplete);
        IsSettled = isComplete || finder.IsFull || NextWork > MostWork;
        finder = IsSettled ? null : finder;
    }

    public void Publish()
    {
        if (learnt is not null)
        {
            (Partitions, learnt) = (learnt, null);
            Raise(Partitions.LeastWeight(weightOf));
        }
    }

    public void Raise(double leastWeight) => LeastWeight = Math.Max(LeastWeight, leastWeight);
}
