using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

// What a change would do, judged without making it.
internal sealed partial class UnitState
{
    /// <summary>The most heat, in kW, that switching on an edge could place: what it can carry across both minimum cuts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Promise(int block, int edge)
    {
        var flow = Flows[block];
        ref readonly var ends = ref graph.Blocks[block].Edges[edge];
        if (flow.Unplaced == 0 || (Groups[block] is { } groups && groups[ends.Hot] != groups[ends.Cold]))
        {
            return 0;
        }

        ownWork++;
        long heat = graph.Blocks[block].Across(ends, flow.SourceCut());
        return heat == 0 ? 0 : Math.Min(Math.Min(heat, flow.Unplaced), graph.Blocks[block].Across(ends, flow.SinkCut())) * kilowattsPerQuantum[block];
    }

    /// <summary>The most heat, in kW, that another unit of a pair could place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Promise(int pair)
    {
        double sum = 0;
        foreach (var (start, end) in graph.Modes)
        {
            double most = 0;
            for (int block = start; block < end; block++)
            {
                if (Flows[block].Unplaced > 0 && graph.EdgeOf[block][pair] is >= 0 and int edge)
                {
                    most = Math.Max(most, Promise(block, edge));
                }
            }

            sum += most;
        }

        ownWork += Flows.Length >> 2;
        return sum;
    }

    /// <summary>The load, in kW, that dropping a unit of a pair would set free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LoadOfUnit(int pair, ref FastRandom random)
    {
        double sum = 0;
        foreach (var mode in graph.Modes)
        {
            if (LightestBlock(mode, pair, Units[pair], ref random) is >= 0 and int block)
            {
                sum += Load(block, pair);
            }
        }

        ownWork += 1 + Flows.Length;
        return sum;
    }

    /// <summary>Over the blocks with unplaced heat: the pieces that are out of balance, less one each. Only a unit between them can help.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int StrayPieces()
    {
        int pieces = 0;
        foreach (var flow in Flows)
        {
            pieces += flow.Unplaced > 0 ? Math.Max(0, flow.UnbalancedPieces() - 1) : 0;
        }

        return pieces;
    }

    private double Load(int block, int pair) => Flows[block].Load(graph.EdgeOf[block][pair]) * kilowattsPerQuantum[block];

    /// <summary>A block of the mode where the pair is on with little load; -1 if it is on in fewer than this many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LightestBlock(MatchGraph.Mode mode, int pair, int least, ref FastRandom random)
    {
        int chosen = -1, used = 0;
        double lightest = double.MaxValue;
        for (int block = mode.Start; block < mode.End; block++)
        {
            if (graph.EdgeOf[block][pair] is >= 0 and int edge && Flows[block].IsOn(edge))
            {
                used++;
                double load = Units[pair] + least <= 1 ? 0 : Load(block, pair) * (0.5 + random.NextDouble());
                (chosen, lightest) = load < lightest ? (block, load) : (chosen, lightest);
            }
        }

        return used >= least ? chosen : -1;
    }
}
