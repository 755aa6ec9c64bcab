using HeatIntegration.Domain;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching.Model;

/// <summary>The MILP of a graph, and the way back from its variables to edges. Callers may add to it before they build it.</summary>
internal sealed class MatchModel
{
    private readonly MatchGraph graph;
    private readonly ModelForm form;

    // By block and edge: the binaries whose sum switches it.
    private readonly int[][][] switches;

    public MatchModel(MatchGraph graph, ModelForm form)
    {
        (this.graph, this.form) = (graph, form);
        switches = Array.ConvertAll(graph.Blocks, block => new int[block.Edges.Length][]);
        UnitsOf = [.. Enumerable.Range(0, graph.Pairs.Length).Select(AddSwitches)];
        for (int block = 0; block < graph.Blocks.Length; block++)
        {
            BlockBalances.Add(Builder, graph.Blocks[block], switches[block], form);
        }
    }

    public LinearModelBuilder Builder { get; } = new();

    /// <summary>By pair: the variables whose sum is its number of units.</summary>
    private int[][] UnitsOf { get; }

    public static MatchModelSize Measure(MatchGraph graph, bool isReduced)
    {
        long binaries = 0, continuous = 0, rows = 0, nonzeros = 0;
        for (int pair = 0; pair < graph.Pairs.Length; pair++)
        {
            int[] places = [.. graph.Modes.Select(mode => graph.BlocksOf(mode, pair).Count()).Where(count => count > 0)];
            var classified = PairClassifier.Classify(graph, pair);
            if (isReduced && classified.Class != PairClass.General)
            {
                binaries += classified.Binaries;
                nonzeros += places.Length * classified.Binaries;
            }
            else
            {
                (binaries, continuous, rows) = (binaries + places.Sum(), continuous + 1, rows + places.Length);
                nonzeros += (2 * places.Sum()) + places.Length;
            }
        }

        return graph.Blocks.Select(BlockBalances.Measure).Aggregate(
            new MatchModelSize(binaries, continuous, rows, nonzeros),
            (sum, part) => new(sum.Binaries, sum.ContinuousVariables + part.ContinuousVariables, sum.Rows + part.Rows, sum.Nonzeros + part.Nonzeros));
    }

    /// <exception cref="ProblemException">The model would have more variables.</exception>
    public static void RequireAtMost(long variables, MatchGraph graph, bool isReduced)
    {
        var size = Measure(graph, isReduced);
        if (size.Binaries + size.ContinuousVariables > variables)
        {
            throw Require.Fault($"The plain model would have {size.Binaries + size.ContinuousVariables:N0} variables, and the limit is {variables:N0}. Use the default engine, which does not build it, or fewer periods or streams.");
        }
    }

    /// <summary>Adds a row that rules out these numbers of units by pair, and any that only add to them.</summary>
    public void Exclude(int[] units)
    {
        var anyFewer = new List<Term>();
        foreach (int pair in Enumerable.Range(0, units.Length).Where(pair => units[pair] > 0))
        {
            int isFewer = Builder.AddVariable(0, 1, isInteger: true), most = graph.MostUnits[pair];
            Builder.AddConstraint(double.NegativeInfinity, most, UnitsOf[pair].Select(unit => new Term(unit, 1)).Append(new(isFewer, most - units[pair] + 1)));
            anyFewer.Add(new(isFewer, 1));
        }

        Builder.AddConstraint(1, double.PositiveInfinity, anyFewer);
    }

    /// <summary>By block, the edges that a solver's values switch on.</summary>
    public int[][] EdgesOn(IReadOnlyList<double> values) => Array.ConvertAll(
        switches,
        block => Enumerable.Range(0, block.Length).Where(edge => block[edge].Any(binary => binary < values.Count && values[binary] > 0.5)).ToArray());

    private int[] AddSwitches(int pair)
    {
        int[][] places = [.. graph.Modes.Select(mode => graph.BlocksOf(mode, pair).ToArray()).Where(blocks => blocks.Length > 0)];
        if (form.IsReduced && PairClassifier.Classify(graph, pair).Class != PairClass.General)
        {
            int[] dominant = places.MaxBy(blocks => blocks.Length)!;
            int[] binaries = Array.ConvertAll(dominant, block => AddBinary(pair, block, graph.Weights[pair], isShared: dominant.Length == 1));
            foreach (int block in places.Where(blocks => blocks != dominant).SelectMany(blocks => blocks))
            {
                switches[block][graph.EdgeOf[block][pair]] = binaries;
            }

            return binaries;
        }

        int units = Builder.AddVariable(0, graph.MostUnits[pair], graph.Weights[pair], form.IsTight, form.HasNames ? $"u_{graph.Pairs[pair]}" : null);
        foreach (int[] blocks in places)
        {
            Term[] terms = [new(units, 1), .. blocks.Select(block => new Term(AddBinary(pair, block, 0, isShared: false), -1))];
            Builder.AddConstraint(0, double.PositiveInfinity, terms.AsSpan(), form.HasNames ? $"units_{graph.Pairs[pair]}_{graph.Blocks[blocks[0]]}" : null);
        }

        return [units];
    }

    private int AddBinary(int pair, int block, double cost, bool isShared)
    {
        string? name = !form.HasNames ? null : isShared ? $"y_{graph.Pairs[pair]}" : $"y_{graph.Pairs[pair]}_{graph.Blocks[block]}";
        int binary = Builder.AddVariable(0, 1, cost, isInteger: true, name);
        switches[block][graph.EdgeOf[block][pair]] = [binary];
        return binary;
    }
}
