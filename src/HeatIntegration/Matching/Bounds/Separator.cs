using System.Runtime.CompilerServices;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Matching.Bounds;

/// <summary>Finds inequalities of one block that a fractional choice of edges breaks. A whole choice that leaves heat unplaced always breaks one.</summary>
internal sealed partial class Separator
{
    /// <summary>A cut that is broken by less is not worth a row.</summary>
    public const double LeastMiss = 0.08;

    private const double Zero = 1e-6;

    private readonly Block block;
    private readonly int[] variableOf;
    private readonly CutPool pool;
    private readonly BlockFlow flow;

    // The edges with a value, highest first, and their values negated.
    private readonly int[] support;
    private readonly double[] keys;
    private readonly double[] valueOf;
    private int supportCount;
    private bool isSettled;
    private long ownWork;

    public Separator(Block block, int[] variableOf, CutPool pool)
    {
        (this.block, this.variableOf, this.pool, flow) = (block, variableOf, pool, new(block));
        int edges = block.Edges.Length, members = block.Members.Length;
        (support, keys, valueOf, crossing) = (new int[edges], new double[edges], new double[edges], new (long, double)[edges]);
        (coefficients, variables) = (new double[edges], new int[edges]);
        (pieces, lastSource, lastSink, trial) = (new(members), new int[members], new int[members], new int[members]);
    }

    public long Work => ownWork + flow.Work;

    /// <summary>Adds to the pool what it finds. Says whether the edges at one place all the heat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Separate(double[] values, Partitions partitions)
    {
        bool isChanged = false;
        supportCount = 0;
        for (int edge = 0; edge < valueOf.Length; edge++)
        {
            double value = values[variableOf[edge]];
            isChanged |= Math.Abs(value - valueOf[edge]) > Zero;
            (valueOf[edge], support[supportCount], keys[supportCount]) = (value, edge, -value);
            supportCount += value > Zero ? 1 : 0;
        }

        ownWork += 2 + (valueOf.Length >> 2);
        if (isSettled && !isChanged)
        {
            return true;
        }

        Array.Sort(keys, support, 0, supportCount);
        isSettled = FollowMinimumCuts();
        if (!isSettled)
        {
            Contract(partitions);
        }

        return isSettled;
    }

    /// <summary>Switches edges on, highest value first, but for those that would place the last heat, and tries the minimum cuts on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FollowMinimumCuts()
    {
        int added = 0;
        for (; added < supportCount && -keys[added] > 1 - Zero; added++)
        {
            flow.Add(support[added]);
        }

        bool isServed = flow.Unplaced == 0;
        lastSource[0] = lastSink[0] = -1;
        for (int next = added; !isServed && next <= supportCount; next++)
        {
            TryIfNew(flow.SourceCut(), lastSource);
            TryIfNew(flow.SinkCut(), lastSink);
            if (next < supportCount)
            {
                flow.Add(support[next]);
                added++;
                if (flow.Unplaced == 0)
                {
                    flow.Undo();
                    added--;
                }
            }
        }

        for (ownWork += 8 * added; added > 0; added--)
        {
            flow.Undo();
        }

        return isServed;
    }

    private void TryIfNew(int[] cut, int[] last)
    {
        if (!cut.AsSpan().SequenceEqual(last))
        {
            cut.CopyTo(last, 0);
            TryCut(cut);
        }
    }
}
