using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching.Search;

/// <summary>Makes any set of edges into an answer, by adding the units that promise most until all heat is placed.</summary>
internal static class Completion
{
    // About a tenth of a second: all but the largest problems get a first answer however little time there is.
    private const long WorkOfGrace = 10_000_000;
    private const int MostEdgesTried = 600;

    /// <summary>Null if the deadline passed first.</summary>
    public static Selection? Of(MatchGraph graph, int[][]? edges, Deadline deadline)
    {
        var random = new FastRandom(0);
        var state = new UnitState(graph, edges);
        return Fill(graph, state, 0, ref random, deadline) ? state.ToSelection() : null;
    }

    /// <summary>Whether all heat was placed in time. Noise, from 0 to 1, varies the choices.</summary>
    public static bool Fill(MatchGraph graph, UnitState state, double noise, ref FastRandom random, Deadline deadline)
    {
        for (int block = 0; block < graph.Blocks.Length; block++)
        {
            while (state.Flows[block].Unplaced > 0)
            {
                if (deadline.IsOver && state.Work > WorkOfGrace)
                {
                    return false;
                }

                int edge = ChooseEdge(graph, state, block, noise, ref random);
                if (edge >= 0)
                {
                    state.AddUnit(graph.PairOf[block][edge], block, ref random);
                    state.Commit();
                }
                else if (state.Groups[block] is not null)
                {
                    state.Groups[block] = null;
                }
                else
                {
                    graph.Blocks[block].Forgive(state.Flows[block].Unplaced);
                }
            }
        }

        return true;
    }

    /// <summary>The search keeps all units that weigh nothing. This drops those that can go.</summary>
    public static Selection WithoutNeedlessFreeUnits(MatchGraph graph, Selection selection, Deadline deadline)
    {
        if (!graph.Weights.Contains(0))
        {
            return selection;
        }

        var random = new FastRandom(0);
        var state = new UnitState(graph, selection.Edges);
        for (int pair = 0; pair < graph.Pairs.Length && !(deadline.IsOver && state.Work > WorkOfGrace); pair++)
        {
            while (graph.Weights[pair] == 0 && state.Units[pair] > 0 && state.TryDropUnit(pair, 0, ref random))
            {
                state.Commit();
            }

            state.UndoTo(0);
        }

        return state.ToSelection();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ChooseEdge(MatchGraph graph, UnitState state, int index, double noise, ref FastRandom random)
    {
        var (block, groups) = (graph.Blocks[index], state.Groups[index]);
        int[] cut = state.Flows[index].SourceCut();
        int chosen = -1, count = block.Edges.Length, sampled = count > MostEdgesTried ? MostEdgesTried : 0;
        double best = 0;
        for (int trial = 0; trial < sampled + count && (trial != sampled || chosen < 0); trial++)
        {
            int edge = trial < sampled ? random.Next(count) : trial - sampled;
            ref readonly var ends = ref block.Edges[edge];
            long across = block.Across(ends, cut);
            if (across > 0 && (groups is null || groups[ends.Hot] == groups[ends.Cold]))
            {
                // An edge that crosses only the first cut places nothing by itself, but moves that cut on.
                double heat = state.Promise(index, edge) + (1e-6 * across / block.QuantaPerKilowatt);
                double score = heat * (1 - (noise * random.NextDouble())) / Math.Max(graph.Weights[graph.PairOf[index][edge]], graph.Scale.Lightest);
                (chosen, best) = score > best ? (edge, score) : (chosen, best);
            }
        }

        return chosen;
    }
}
