using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

// Each move draws the energy that it may reach before it starts, so that most are refused before their flows are worked out.
internal sealed partial class Annealer
{
    private static readonly double ShiftShare = K.Get("Shift", 0.5);
    private static readonly double AddFirstShare = K.Get("AddFirst", 0.4);
    private static readonly int AddsSampled = (int)K.Get("Adds", 8);
    private static readonly int AddsTried = (int)K.Get("AddTries", 2);
    private static readonly int DropsTried = (int)K.Get("DropTries", 3);
    private static readonly int DropTournament = (int)K.Get("Tour", 2);
    private static readonly int FirstAddsSampled = (int)K.Get("FirstAdds", 3);
    private static readonly double NeighbourShare = K.Get("Near", 0.8);

    private static readonly double Rel = K.Get("Rel", 0);

    // The members that could give and take more in the block that is being mended.
    private readonly int[] givers;
    private readonly int[] takers;
    private int giverCount;
    private int takerCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move()
    {
        double allowed = energy - ((temperature + (Rel * energy)) * Math.Log(1 - random.NextDouble()));
        int block = NeedyBlock();
        bool isMade = graph.Modes[graph.ModeOf[block]].Count > 1 && random.NextDouble() < ShiftShare ? Shift(block, energy + ((allowed - energy) * shiftCooling))
            : state.Weight + graph.Scale.Lightest < limit || state.PairsInUse.IsEmpty || random.NextDouble() < AddFirstShare ? AddThenDrop(block, allowed)
            : DropThenAdd(allowed);
        if (isMade)
        {
            state.Commit();
        }
        else
        {
            state.UndoTo(0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Shift(int block, double allowed)
    {
        ListEnds(block);
        for (int trial = 0; trial < AddsSampled; trial++)
        {
            int edge = AnyCrossingEdge(block);
            if (edge >= 0 && state.Units[graph.PairOf[block][edge]] > 0)
            {
                state.MoveUnit(graph.PairOf[block][edge], block, ref random);
                return Accept(allowed);
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool DropThenAdd(double allowed)
    {
        int dropped = LightPair(DropTournament);
        state.TryDropUnit(dropped, double.MaxValue, ref random);
        double needed = state.Unplaced() - allowed;
        int mark = state.Mark, tried = dropped;
        for (int trial = 0; trial < AddsTried; trial++)
        {
            int block = NeedyBlock();
            int pair = PromisingPair(block, AddsSampled, needed, dropped, tried);
            if (pair >= 0)
            {
                state.AddUnit(tried = pair, block, ref random);
                if (ShedExcess(allowed) && Accept(allowed))
                {
                    return true;
                }

                state.UndoTo(mark);
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddThenDrop(int block, double allowed)
    {
        int added = PromisingPair(block, FirstAddsSampled, 0, -1, -1);
        if (added < 0)
        {
            return false;
        }

        state.AddUnit(added, block, ref random);
        if (state.Weight < limit)
        {
            return Accept(allowed);
        }

        int mark = state.Mark;
        double room = allowed - state.Unplaced();
        var (hot, cold, _) = graph.Blocks[block].Edges[graph.EdgeOf[block][added]];
        for (int trial = 0; trial < DropsTried; trial++)
        {
            int member = random.Next(2) == 0 ? hot : cold;
            int pair = random.NextDouble() < NeighbourShare
                ? graph.PairOf[block][state.Flows[block].EdgeAt(member, random.Next(state.Flows[block].Degree(member)))]
                : LightPair(DropTournament);
            if (pair != added && graph.Weights[pair] > 0 && state.TryDropUnit(pair, room, ref random) && ShedExcess(allowed) && Accept(allowed))
            {
                return true;
            }

            state.UndoTo(mark);
        }

        return false;
    }

    /// <summary>Where weights differ, one unit may have to be paid for with several.</summary>
    private bool ShedExcess(double allowed)
    {
        while (state.Weight >= limit)
        {
            if (state.PairsInUse.IsEmpty || !state.TryDropUnit(LightPair(DropTournament), allowed - state.Unplaced(), ref random))
            {
                return false;
            }
        }

        return true;
    }

    private bool Accept(double allowed)
    {
        double reached = state.Unplaced() <= allowed ? Energy() : double.MaxValue;
        energy = reached <= allowed ? reached : energy;
        return reached <= allowed;
    }

    /// <summary>A block with unplaced heat, the likelier the more it has. There is always one, as dropping a unit places nothing.</summary>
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
