using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Bounds;

/// <summary>The match model without its heat flows, which cuts stand in for. Variable p is the units of pair p; weights are in lightest units.</summary>
internal sealed class MasterProblem
{
    public const int MostVariables = 1_200;

    private const int MostEdges = 20_000;
    private const int RoundsAtRoot = 40;
    private const int RoundsAtNode = 1;
    private const double SlackToDrop = 0.01;
    private const int PivotsAtOnce = 200;
    private const int MostSolves = 1_000;

    private readonly Part part;
    private readonly CutPool pool;
    private readonly Separator[] separators;
    private readonly double[] weightAsked;
    private int solves;
    private int rounds;

    public MasterProblem(Part part)
    {
        var graph = (this.part = part).Graph;
        int count = graph.Pairs.Length;
        VariableOf = Array.ConvertAll(graph.PairOf, pairs => Array.ConvertAll(pairs, pair => graph.MostUnits[pair] == 1 ? pair : count++));
        var random = new FastRandom(0);
        double nudge = Math.Min(1e-5, 1e-3 * graph.Scale.Step / graph.Scale.Lightest);
        double[] costs = [.. graph.Weights.Select(weight => weight / graph.Scale.Lightest), .. new double[count - graph.Pairs.Length]];
        double[] upper = [.. graph.MostUnits.Select(units => (double)units), .. Enumerable.Repeat(1.0, count - graph.Pairs.Length)];

        // Edges that cost nothing are nudged on, where they break the fewest cuts.
        Relaxation = new(costs, Array.ConvertAll(costs, cost => (cost > 0 ? nudge : -nudge) * (1 + random.NextDouble())), upper);
        (Count, pool, weightAsked) = (count, new(Relaxation, count), new double[graph.Blocks.Length]);
        separators = [.. graph.Blocks.Select((block, index) => new Separator(block, VariableOf[index], pool))];
        foreach (int pair in Enumerable.Range(0, graph.Pairs.Length).Where(pair => graph.MostUnits[pair] > 1))
        {
            foreach (var mode in graph.Modes)
            {
                int[] edges = [.. graph.BlocksOf(mode, pair).Select(block => VariableOf[block][graph.EdgeOf[block][pair]])];
                pool.Add(new([pair, .. edges], [1, .. edges.Select(_ => -1.0)], 0) { IsPermanent = true });
            }
        }
    }

    public int Count { get; }

    /// <summary>By block and edge.</summary>
    public int[][] VariableOf { get; }

    public Relaxation Relaxation { get; }

    /// <summary>Those that it now holds. Every answer keeps them.</summary>
    public IReadOnlyList<Cut> Cuts => pool.Cuts;

    /// <summary>Whether, after the last <see cref="Tighten"/>, the edges at one place all the heat.</summary>
    public bool IsServed { get; private set; }

    /// <summary>A safe bound on the present node, from the last solve.</summary>
    public double Bound { get; private set; }

    public long Work => Relaxation.Work + pool.Work + (2 * separators.Sum(separator => separator.Work));

    /// <summary>Whether a graph is small enough for a dense tableau, and for a round of cuts to be brief.</summary>
    public static bool Fits(MatchGraph graph) =>
        graph.EdgeCount <= MostEdges && graph.Pairs.Length + graph.PairOf.Sum(pairs => pairs.Count(pair => graph.MostUnits[pair] > 1)) <= MostVariables;

    /// <summary>Takes in the bounds that the blocks have gained on their own.</summary>
    public void LearnFromBlocks()
    {
        var graph = part.Graph;
        for (int block = 0; block < weightAsked.Length && weightAsked.Length > 1; block++)
        {
            if (part.Facts[block].LeastWeight > weightAsked[block])
            {
                weightAsked[block] = part.Facts[block].LeastWeight;
                double[] weights = Array.ConvertAll(graph.PairOf[block], pair => graph.Weights[pair] / graph.Scale.Lightest);
                pool.Add(new(VariableOf[block], weights, weightAsked[block] / graph.Scale.Lightest) { IsPermanent = true });
            }
        }
    }

    /// <summary>Starts the count of solves and of rounds of cuts anew, for another node.</summary>
    public void Begin() => (solves, rounds, IsServed) = (0, 0, false);

    /// <summary>Solves and adds cuts in turn, until the bound passes the threshold or cuts stop paying. False if work or time ran out first; call it again to go on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Tighten(double threshold, bool isRoot, long workLimit, Deadline deadline)
    {
        do
        {
            Bound = Relaxation.Solve(threshold, PivotsAtOnce);
            if (Bound > threshold || ++solves > MostSolves || (!Relaxation.IsUnfinished && !AddCuts(isRoot)))
            {
                return true;
            }
        }
        while (Work < workLimit && !deadline.IsOver);
        return false;
    }

    /// <summary>By block, the edges that are more on than off.</summary>
    public int[][] EdgesOn() => Array.ConvertAll(VariableOf, variables => Enumerable.Range(0, variables.Length).Where(edge => IsOn(variables[edge])).ToArray());

    private bool IsOn(int variable) => Relaxation.Lower[variable] > 0 || (Relaxation.Upper[variable] > 0 && Relaxation.Values[variable] > 0.5);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AddCuts(bool isRoot)
    {
        Relaxation.DropSlackCuts(Relaxation.HasRoom ? SlackToDrop : double.NegativeInfinity, pool.Looks);
        if (pool.LoadBroken(onlyNew: false))
        {
            return true;
        }

        if (rounds++ >= (isRoot ? RoundsAtRoot : RoundsAtNode) && !IsWhole())
        {
            return false;
        }

        bool isServed = true;
        for (int block = 0; block < separators.Length; block++)
        {
            isServed &= separators[block].Separate(Relaxation.Values, part.Facts[block].Partitions);
            if (isRoot)
            {
                separators[block].SeparateMembers();
            }
        }

        IsServed = isServed;
        return !isServed && pool.LoadBroken(onlyNew: true);
    }

    private bool IsWhole()
    {
        foreach (double value in Relaxation.Values.AsSpan(0, Count))
        {
            if (Math.Abs(value - Math.Round(value)) > Brancher.Whole)
            {
                return false;
            }
        }

        return true;
    }
}
