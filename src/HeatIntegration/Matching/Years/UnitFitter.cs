using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Matching.Years;

/// <summary>
/// Serves one period with given units, by choosing the subnetwork that each works in. It adds units where it finds no way.
/// </summary>
internal sealed class UnitFitter
{
    /// <summary>The edges that it may try to do without, for each pair that has more edges than units.</summary>
    private const int TriesPerPair = 12;

    private readonly MatchGraph graph;
    private readonly Func<StreamPair, Block, double> likelihood;
    private readonly int[] owned;
    private readonly BlockFlow[] flows;
    private int tries;

    /// <param name="graph">Of one period.</param>
    /// <param name="units">By pair.</param>
    /// <param name="likelihood">How likely a pair is to be needed in a block. The least likely edges go first.</param>
    public UnitFitter(MatchGraph graph, IReadOnlyDictionary<StreamPair, int> units, Func<StreamPair, Block, double> likelihood)
    {
        this.graph = graph;
        this.likelihood = likelihood;
        owned = Array.ConvertAll(graph.Pairs, units.GetValueOrDefault);
        flows = Array.ConvertAll(graph.Blocks, block => new BlockFlow(block));
    }

    /// <summary>Edges that place all the heat; null if the deadline passed first.</summary>
    public Selection? Fit(Deadline deadline)
    {
        int[][] edges =
            Array.ConvertAll(graph.PairOf, pairs => Enumerable.Range(0, pairs.Length).Where(edge => owned[pairs[edge]] > 0).ToArray());
        foreach ((BlockFlow flow, int[] own) in flows.Zip(edges))
        {
            flow.AddAll(own);
        }

        if (flows.Any(flow => flow.Unplaced > 0))
        {
            if (Completion.Of(graph, edges, deadline) is not { } completed)
            {
                return null;
            }

            foreach ((BlockFlow flow, int[] own) in flows.Zip(completed.Edges))
            {
                flow.AddAll([.. own.Where(edge => !flow.IsOn(edge))]);
            }
        }

        int[] contested = [.. Enumerable.Range(0, owned.Length).Where(IsOverused)];
        tries = TriesPerPair * contested.Length;
        if (!Settle(contested))
        {
            Array.ForEach(contested, DropWhatCanGo);
        }

        return graph.Select(Array.ConvertAll(flows, flow => flow.LoadedEdges()));
    }

    private IEnumerable<int> BlocksUsing(int pair) =>
        Enumerable.Range(0, flows.Length).Where(block => graph.EdgeOf[block][pair] is >= 0 and var edge && flows[block].IsOn(edge));

    private bool IsOverused(int pair) => Math.Min(BlocksUsing(pair).Count(), graph.MostUnits[pair]) > owned[pair];

    private int[] LeastLikelyFirst(int pair) => [.. BlocksUsing(pair).OrderBy(block => likelihood(graph.Pairs[pair], graph.Blocks[block]))];

    /// <summary>Depth first. Where it fails, it leaves the flows as they were.</summary>
    private bool Settle(ReadOnlySpan<int> contested)
    {
        if (contested is not [var pair, .. var rest])
        {
            return true;
        }

        if (!IsOverused(pair))
        {
            return Settle(rest);
        }

        foreach (int block in LeastLikelyFirst(pair))
        {
            if (tries-- > 0 && TryDrop(pair, block))
            {
                if (Settle(contested))
                {
                    return true;
                }

                flows[block].Undo();
            }
        }

        return false;
    }

    private void DropWhatCanGo(int pair)
    {
        foreach (int block in LeastLikelyFirst(pair).TakeWhile(_ => IsOverused(pair)))
        {
            TryDrop(pair, block);
        }
    }

    private bool TryDrop(int pair, int block)
    {
        flows[block].Remove(graph.EdgeOf[block][pair]);
        if (flows[block].Unplaced == 0)
        {
            return true;
        }

        flows[block].Undo();
        return false;
    }
}
