using System.Runtime.CompilerServices;
using HeatIntegration.Execution;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Matching.Bounds;

/// <summary>The match model without its heat flows, which cuts stand in for. Variable p is the units of pair p; weights are in lightest units.</summary>
internal sealed class MasterProblem
{
    private static readonly int RoundsAtNode = (int)K.Get("Rounds", 2);
    private static readonly double SlackToDrop = K.Get("Slack", 0.01);
    private static readonly double MembersAtNode = K.Get("Members", 0);
    private const int RoundsAtRoot = 40;

    private readonly Part part;
    private readonly CutPool pool;
    private readonly Separator[] separators;
    private readonly double[] weightAsked;

    public MasterProblem(Part part)
    {
        var graph = (this.part = part).Graph;
        int count = graph.Pairs.Length;
        VariableOf = Array.ConvertAll(graph.PairOf, pairs => Array.ConvertAll(pairs, pair => graph.MostUnits[pair] == 1 ? pair : count++));
        var random = new FastRandom(0);
        double nudge = Math.Min(1e-5, 1e-3 * graph.Scale.Step / graph.Scale.Lightest);
        double[] costs = [.. graph.Weights.Select(weight => weight / graph.Scale.Lightest), .. new double[count - graph.Pairs.Length]];
        double[] upper = [.. graph.MostUnits.Select(units => (double)units), .. Enumerable.Repeat(1.0, count - graph.Pairs.Length)];
        Relaxation = new(costs, Array.ConvertAll(costs, _ => nudge * (1 + random.NextDouble())), upper);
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

    /// <summary>Whether, after the last <see cref="Tighten"/>, the edges at one place all the heat.</summary>
    public bool IsServed { get; private set; }

    public long Work => Relaxation.Work + pool.Work + separators.Sum(separator => separator.Work);

    public static int CountVariables(MatchGraph graph) => graph.Pairs.Length + graph.PairOf.Sum(pairs => pairs.Count(pair => graph.MostUnits[pair] > 1));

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

    /// <summary>Solves and adds cuts in turn, until the bound passes the threshold or cuts stop paying. Gives a safe bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Tighten(double threshold, bool isRoot, Deadline deadline)
    {
        IsServed = false;
        for (int round = 0, solves = 0; ; solves++)
        {
            double bound = Relaxation.Solve(threshold, 100 + Count);
            if (bound > threshold || solves > 20 * RoundsAtRoot || (isRoot && deadline.IsOver))
            {
                return bound;
            }

            Relaxation.DropSlackCuts(Relaxation.HasRoom ? SlackToDrop : -1e-6, pool.Looks);
            if (pool.LoadBroken(onlyNew: false))
            {
                continue;
            }

            if (round++ >= (isRoot ? RoundsAtRoot : RoundsAtNode) && !IsWhole())
            {
                return bound;
            }

            IsServed = true;
            for (int block = 0; block < separators.Length; block++)
            {
                IsServed &= separators[block].Separate(Relaxation.Values, part.Facts[block].Partitions);
                if (isRoot || MembersAtNode > 0)
                {
                    separators[block].SeparateMembers();
                }
            }

            if (!pool.LoadBroken(onlyNew: true))
            {
                return bound;
            }

            IsServed = false;
        }
    }

    /// <summary>By block, the edges that are more on than off.</summary>
    public int[][] EdgesOn() => Array.ConvertAll(VariableOf, variables => Enumerable.Range(0, variables.Length).Where(edge => Relaxation.Values[variables[edge]] > 0.5).ToArray());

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
