using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>A number of units for each pair, the edges that they serve in each mode, and the flows through those. Changes can be undone.</summary>
/// <remarks>In every mode, each unit of a pair serves one of its edges while there is one left.</remarks>
internal sealed partial class UnitState
{
    private readonly MatchGraph graph;
    private readonly double[] kilowattsPerQuantum;
    private readonly int[] inUse;
    private readonly int[] placeInUse;

    // A block whose flow changed, or the complement of a pair whose units did, with the change.
    private readonly Stack<(int Subject, int Change)> journal = new();
    private long ownWork;

    /// <summary>Starts with these edges, by block, and with all units of pairs that weigh nothing.</summary>
    public UnitState(MatchGraph graph, int[][]? edges = null)
    {
        this.graph = graph;
        kilowattsPerQuantum = Array.ConvertAll(graph.Blocks, block => 1 / block.QuantaPerKilowatt);
        Flows = Array.ConvertAll(graph.Blocks, block => new BlockFlow(block));
        Groups = new int[]?[Flows.Length];
        (Units, inUse, placeInUse) = (new int[graph.Pairs.Length], new int[graph.Pairs.Length], new int[graph.Pairs.Length]);
        int[]? needed = edges is null ? null : graph.UnitsFor(edges);
        for (int block = 0; block < Flows.Length; block++)
        {
            Flows[block].AddAll(edges?[block] ?? []);
            ownWork += graph.Blocks[block].Members.Length * graph.Blocks[block].Intervals / 4;
        }

        var random = new FastRandom(0);
        for (int pair = 0; pair < Units.Length; pair++)
        {
            while (Units[pair] < (graph.Weights[pair] == 0 ? graph.MostUnits[pair] : needed?[pair] ?? 0))
            {
                AddUnit(pair, ref random);
            }
        }

        Commit();
    }

    public BlockFlow[] Flows { get; }

    /// <summary>By block: the group of each member, where new units are to stay within groups.</summary>
    public int[]?[] Groups { get; }

    /// <summary>By pair.</summary>
    public int[] Units { get; }

    public double Weight { get; private set; }

    /// <summary>The pairs that have a unit and weigh something.</summary>
    public ReadOnlySpan<int> PairsInUse => inUse.AsSpan(0, InUseCount);

    public long Work
    {
        get
        {
            long work = ownWork;
            foreach (var flow in Flows)
            {
                work += flow.Work;
            }

            return work;
        }
    }

    /// <summary>A point that <see cref="UndoTo"/> can return to.</summary>
    public int Mark => journal.Count;

    private int InUseCount { get; set; }

    /// <summary>The heat that is not placed, in kW.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Unplaced()
    {
        double sum = 0;
        for (int block = 0; block < Flows.Length; block++)
        {
            sum += Unplaced(block);
        }

        return sum;
    }

    public double Unplaced(int block) => Flows[block].Unplaced * kilowattsPerQuantum[block];

    /// <summary>The edges that carry heat, priced.</summary>
    public Selection ToSelection()
    {
        ownWork += graph.EdgeCount + (Units.Length * graph.Modes.Length / 4);
        return graph.Select(Array.ConvertAll(Flows, flow => flow.LoadedEdges()));
    }

    /// <summary>Gives a pair another unit, and in each mode puts it where it promises most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddUnit(int pair, ref FastRandom random)
    {
        ChangeUnits(pair, 1);
        foreach (var (start, end) in graph.Modes)
        {
            int chosen = -1, used = 0;
            double best = -1;
            for (int block = start; block < end; block++)
            {
                int edge = graph.EdgeOf[block][pair];
                if (edge >= 0 && Flows[block].IsOn(edge))
                {
                    used++;
                }
                else if (edge >= 0)
                {
                    double score = end - start == 1 ? 0 : (Promise(block, edge) + 1e-300) * (1 + random.NextDouble());
                    (chosen, best) = score > best ? (block, score) : (chosen, best);
                }
            }

            if (chosen >= 0 && used < Units[pair])
            {
                SwitchOn(chosen, pair);
            }
        }
    }

    /// <summary>Takes a unit from a pair: in each mode, one with little load. Stops half done, to be undone, once it has unplaced more kW than allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryDropUnit(int pair, double allowed, ref FastRandom random)
    {
        ChangeUnits(pair, -1);
        foreach (var mode in graph.Modes)
        {
            if (LightestBlock(mode, pair, Units[pair] + 1, ref random) is >= 0 and int block)
            {
                allowed += Unplaced(block);
                SwitchOff(block, pair);
                if ((allowed -= Unplaced(block)) < 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Moves one of a pair's units to this block from another of its mode.</summary>
    public void MoveUnit(int pair, int block, ref FastRandom random)
    {
        SwitchOff(LightestBlock(graph.Modes[graph.ModeOf[block]], pair, 1, ref random), pair);
        SwitchOn(block, pair);
    }

    /// <summary>Gives a pair another unit, which serves this block in its mode.</summary>
    public void AddUnit(int pair, int block, ref FastRandom random)
    {
        SwitchOn(block, pair);
        AddUnit(pair, ref random);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UndoTo(int mark)
    {
        while (journal.Count > mark)
        {
            var (subject, change) = journal.Pop();
            if (subject >= 0)
            {
                Flows[subject].Undo();
            }
            else
            {
                SetUnits(~subject, -change);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Commit()
    {
        while (journal.TryPop(out var entry))
        {
            if (entry.Subject >= 0)
            {
                Flows[entry.Subject].Commit();
            }
        }
    }

    private void SwitchOn(int block, int pair)
    {
        Flows[block].Add(graph.EdgeOf[block][pair]);
        journal.Push((block, 0));
        ownWork += 2;
    }

    private void SwitchOff(int block, int pair)
    {
        Flows[block].Remove(graph.EdgeOf[block][pair]);
        journal.Push((block, 0));
        ownWork += 6;
    }

    private void ChangeUnits(int pair, int change)
    {
        journal.Push((~pair, change));
        SetUnits(pair, change);
        ownWork += 2 + Flows.Length;
    }

    private void SetUnits(int pair, int change)
    {
        Units[pair] += change;
        Weight += change * graph.Weights[pair];
        if (graph.Weights[pair] > 0 && Units[pair] == 0)
        {
            int last = inUse[placeInUse[pair]] = inUse[--InUseCount];
            placeInUse[last] = placeInUse[pair];
        }
        else if (graph.Weights[pair] > 0 && Units[pair] == change)
        {
            inUse[placeInUse[pair] = InUseCount++] = pair;
        }
    }
}
