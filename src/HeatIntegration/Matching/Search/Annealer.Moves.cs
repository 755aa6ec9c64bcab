using System.Runtime.CompilerServices;

namespace HeatIntegration.Matching.Search;

// Each move draws the energy that it may reach before it starts, so that most are refused before their flows are worked out.
internal sealed partial class Annealer
{
    private const double ShiftShare = 0.65;
    private const double AddFirstShare = 0.35;
    private const double NeighbourShare = 0.6;
    private const int AddsSampled = 16;
    private const int AddsTried = 2;
    private const int FirstAddsSampled = 3;
    private const int DropsTried = 3;
    private const int DropTournament = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move()
    {
        double allowed = energy - (temperature * Math.Log(1 - random.NextDouble()));
        int block = NeedyBlock();
        bool isMade = graph.Modes[graph.ModeOf[block]].Count > 1 && random.NextDouble() < ShiftShare ? Shift(block, allowed)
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
}
