using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

// What a move works on. Each choice is the best of a few draws, so its cost does not grow with the number of pairs.
internal sealed partial class Annealer
{
    // The members that could give and take more in the block that is being mended.
    private readonly int[] givers;
    private readonly int[] takers;
    private int giverCount;
    private int takerCount;

    /// <summary>A block with unplaced heat, the likelier the more it has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NeedyBlock()
    {
        int chosen = 0;
        double most = 0;
        for (int block = 0; block < state.Flows.Length; block++)
        {
            if (state.Flows[block].Unplaced > 0 && (state.Unplaced(block) + temperature) * (1 - random.NextDouble()) is var score && score > most)
            {
                (chosen, most) = (block, score);
            }
        }

        return chosen;
    }

    /// <summary>The best of a few pairs that cross a block's cuts and could place the kW needed; -1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PromisingPair(int block, int samples, double needed, int barred, int alsoBarred)
    {
        ListEnds(block);
        int chosen = -1;
        double best = 0;
        for (int trial = 0; trial < samples; trial++)
        {
            int edge = AnyCrossingEdge(block), pair = edge < 0 ? barred : graph.PairOf[block][edge];
            if (pair != barred && pair != alsoBarred && state.Promise(pair) is var promise && promise >= needed)
            {
                double score = promise * (1 + random.NextDouble()) / graph.Weights[pair];
                (chosen, best) = score > best ? (pair, score) : (chosen, best);
            }
        }

        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListEnds(int index)
    {
        var block = graph.Blocks[index];
        int[] source = state.Flows[index].SourceCut(), sink = state.Flows[index].SinkCut();
        giverCount = takerCount = 0;
        for (int hot = 0; hot < block.HotCount; hot++)
        {
            givers[giverCount] = hot;
            giverCount += source[hot] < block.End(hot) ? 1 : 0;
        }

        for (int cold = block.HotCount; cold < block.Members.Length; cold++)
        {
            takers[takerCount] = cold;
            takerCount += sink[cold] > block.First(cold) ? 1 : 0;
        }

        earlierWork += 1 + (block.Members.Length >> 3);
    }

    /// <summary>An edge from a listed giver to a listed taker that could place heat; -1 if a few draws find none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AnyCrossingEdge(int block)
    {
        for (int trial = 0; trial < 3 && giverCount > 0 && takerCount > 0; trial++)
        {
            int edge = graph.Blocks[block].EdgeBetween(givers[random.Next(giverCount)], takers[random.Next(takerCount)]);
            if (edge >= 0 && state.Promise(block, edge) > 0)
            {
                return edge;
            }
        }

        return -1;
    }

    private int AnyPairInUse() => state.PairsInUse[random.Next(state.PairsInUse.Length)];

    /// <summary>Of a few pairs in use, the one whose unit carries least for its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LightPair(int samples)
    {
        int chosen = -1;
        double least = double.PositiveInfinity;
        for (int trial = 0; trial < samples; trial++)
        {
            int pair = AnyPairInUse();
            double load = state.LoadOfUnit(pair, ref random) / graph.Weights[pair];
            (chosen, least) = load < least || chosen < 0 ? (pair, load) : (chosen, least);
        }

        return chosen;
    }
}
