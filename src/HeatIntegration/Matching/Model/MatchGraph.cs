using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching.Model;

/// <summary>The blocks of all periods that are not short, and the pairs whose units serve them.</summary>
/// <remarks>
/// A <em>mode</em> is a run of blocks that compete for a pair's units: a unit serves one block of each mode. Under the units rule
/// a mode is a period; under the pairs rule each block is a mode of its own. Nothing else tells the rules apart.
/// </remarks>
internal sealed class MatchGraph
{
    /// <summary>The most streams x intervals, summed over periods, that are taken on.</summary>
    public const long MostSize = 1_000_000;

    // Only streams that differ from period to period can reach this limit before the other.
    private const long MostPairsInAllBlocks = 20_000_000;

    private MatchGraph(Problem problem, CountRule rule, Block[] blocks)
    {
        (Problem, Rule, Blocks) = (problem, rule, blocks);
        int[] starts = [.. Enumerable.Range(0, blocks.Length).Where(b => b == 0 || rule == CountRule.Pairs || blocks[b].Period != blocks[b - 1].Period), blocks.Length];
        Modes = [.. starts.Zip(starts.Skip(1), (start, end) => new Mode(start, end))];
        ModeOf = [.. Modes.SelectMany((mode, index) => Enumerable.Repeat(index, mode.Count))];
        (Pairs, PairOf) = NumberPairs(blocks);
        if ((long)blocks.Length * Pairs.Length > MostPairsInAllBlocks)
        {
            throw Require.Fault($"The problem is too large to match: its {Pairs.Length:N0} pairs x {blocks.Length:N0} subnetworks are over the limit of {MostPairsInAllBlocks:N0}. Use fewer periods or streams.");
        }

        Weights = Array.ConvertAll(Pairs, pair => problem.MatchWeights.IsEmpty ? 1 : problem.WeightOf(pair));
        Scale = new WeightScale(Weights);
        EdgeOf = Array.ConvertAll(PairOf, Invert);
        MostUnits = UnitsFor(Array.ConvertAll(blocks, block => Enumerable.Range(0, block.Edges.Length).ToArray()));
    }

    public Problem Problem { get; }

    public CountRule Rule { get; }

    /// <summary>In the order of their periods' names, hottest first within a period.</summary>
    public Block[] Blocks { get; }

    public Mode[] Modes { get; }

    /// <summary>By block.</summary>
    public int[] ModeOf { get; }

    /// <summary>The pairs that are possible in some block, in the order of their names.</summary>
    public StreamPair[] Pairs { get; }

    /// <summary>By pair.</summary>
    public double[] Weights { get; }

    public WeightScale Scale { get; }

    /// <summary>By pair: the most units that it could use.</summary>
    public int[] MostUnits { get; }

    /// <summary>By block and edge.</summary>
    public int[][] PairOf { get; }

    /// <summary>By block and pair; -1 where the pair is not possible there.</summary>
    public int[][] EdgeOf { get; }

    public int PeriodCount => Blocks.DistinctBy(block => block.Period).Count();

    public int EdgeCount => Blocks.Sum(block => block.Edges.Length);

    /// <summary>Null if the deadline passed first. A small graph is built whatever the deadline.</summary>
    /// <exception cref="ProblemException">The problem is too large.</exception>
    public static MatchGraph? From(UtilityTargets targets, CountRule rule, Deadline? deadline = null)
    {
        PeriodTarget[] periods = [.. targets.Periods.Where(target => !target.Period.IsShort).OrderBy(target => target.Period.Name, StringComparer.Ordinal)];
        long size = periods.Sum(SizeOf);
        if (size > MostSize)
        {
            throw Require.Fault($"The problem is too large to match: streams x intervals, summed over the periods that are not short, is {size:N0}, and the limit is {MostSize:N0}. Use fewer periods or streams.");
        }

        var blocks = new List<Block>();
        foreach (var target in periods)
        {
            var duties = DutiesIn(target);
            blocks.AddRange(target.Subnetworks.Select(subnetwork => new Block(target.Period.Name, subnetwork, duties, targets.Problem)));
            if (size > MostSize / 10 && deadline?.IsOver == true)
            {
                return null;
            }
        }

        return new(targets.Problem, rule, [.. blocks.Where(block => block.Edges.Length > 0)]);
    }

    /// <summary>The graph of one period alone.</summary>
    public static MatchGraph Of(PeriodTarget target, CountRule rule) => From(new(target.Problem, [target], StopReason.Completed), rule)!;

    /// <summary>For the stages that have no way to say "no answer".</summary>
    /// <exception cref="ProblemException">A period that is not short has no target, or the problem is too large.</exception>
    public static MatchGraph Required(UtilityTargets targets, CountRule rule)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return CanMatch(targets) ? From(targets, rule)! : throw Require.Fault($"{targets.Message}");
    }

    public static bool CanMatch(UtilityTargets targets) => targets.Periods.All(target => target.IsFeasible || target.Period.IsShort);

    /// <summary>The whole duty in kW of each stream and utility of a period, by name.</summary>
    public static Dictionary<string, double> DutiesIn(PeriodTarget target) =>
        target.Subnetworks.SelectMany(subnetwork => subnetwork.Hot.Concat(subnetwork.Cold))
            .GroupBy(member => member.Name, StringComparer.Ordinal)
            .ToDictionary(parts => parts.Key, parts => parts.Sum(member => member.Duty), StringComparer.Ordinal);

    /// <summary>The blocks of a mode in which a pair is possible.</summary>
    public IEnumerable<int> BlocksOf(Mode mode, int pair) => Enumerable.Range(mode.Start, mode.Count).Where(block => EdgeOf[block][pair] >= 0);

    /// <summary>The problem of serving only some of the blocks.</summary>
    public MatchGraph Only(int start, int end) =>
        end - start == Blocks.Length ? this : new(Problem, Rule, Blocks.AsSpan(start..end).ToArray());

    /// <summary>The problem of serving all blocks with only some of the pairs.</summary>
    public MatchGraph Only(bool[] isPairKept) => new(Problem, Rule, [.. Blocks.Select((block, index) => block.Only(edge => isPairKept[PairOf[index][edge]]))]);

    /// <summary>An answer of a graph with the same blocks, in this one's terms.</summary>
    public Selection Adopt(MatchGraph other, Selection answer) => Select(
        [.. answer.Edges.Select((edges, block) => Array.ConvertAll(edges, edge => Blocks[block].EdgeBetween(other.Blocks[block].Edges[edge].Hot, other.Blocks[block].Edges[edge].Cold)))]);

    /// <summary>Graphs that can be solved apart and hold all the blocks in order. The blocks of a lone mode share no unit.</summary>
    public MatchGraph[] Split() => Modes.Length <= 1 ? [.. Enumerable.Range(0, Blocks.Length).Select(block => Only(block, block + 1))] : [this];

    /// <summary>The units that each pair needs to serve these edges, given by block.</summary>
    public int[] UnitsFor(int[][] edges)
    {
        int[] units = new int[Pairs.Length], used = new int[Pairs.Length];
        foreach (var mode in Modes)
        {
            Array.Clear(used);
            for (int block = mode.Start; block < mode.End; block++)
            {
                foreach (int edge in edges[block])
                {
                    int pair = PairOf[block][edge];
                    units[pair] = Math.Max(units[pair], ++used[pair]);
                }
            }
        }

        return units;
    }

    /// <summary>Prices these edges, given by block.</summary>
    public Selection Select(int[][] edges)
    {
        int[] units = UnitsFor(edges);
        double weight = 0;
        for (int pair = 0; pair < units.Length; pair++)
        {
            weight += units[pair] * Weights[pair];
        }

        return new(edges, units, weight);
    }

    private static (StreamPair[] Pairs, int[][] PairOf) NumberPairs(Block[] blocks)
    {
        string[] names = [.. blocks.SelectMany(block => block.Members).Select(member => member.Name).Distinct().Order(StringComparer.Ordinal)];
        long[][] keys = Array.ConvertAll(blocks, block =>
        {
            long[] ranks = Array.ConvertAll(block.Members, member => (long)Array.BinarySearch(names, member.Name, StringComparer.Ordinal));
            return Array.ConvertAll(block.Edges, edge => (ranks[edge.Hot] * names.Length) + ranks[edge.Cold]);
        });
        var distinct = new HashSet<long>();
        Array.ForEach(keys, distinct.UnionWith);
        long[] sorted = [.. distinct];
        Array.Sort(sorted);
        return (
            Array.ConvertAll(sorted, key => new StreamPair(names[key / names.Length], names[key % names.Length])),
            Array.ConvertAll(keys, block => Array.ConvertAll(block, key => Array.BinarySearch(sorted, key))));
    }

    // Streams that share their temperatures make few intervals but as many pairs.
    private static long SizeOf(PeriodTarget target)
    {
        long streams = target.ProcessStreams.Length + target.Utilities.Count(utility => utility.Value > 0);
        return streams * Math.Max(target.Intervals.Length, streams / 4);
    }

    private int[] Invert(int[] pairOfEdge)
    {
        int[] edges = new int[Pairs.Length];
        Array.Fill(edges, -1);
        for (int edge = 0; edge < pairOfEdge.Length; edge++)
        {
            edges[pairOfEdge[edge]] = edge;
        }

        return edges;
    }

    /// <summary>The blocks from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
    internal readonly record struct Mode(int Start, int End)
    {
        public int Count => End - Start;
    }
}
