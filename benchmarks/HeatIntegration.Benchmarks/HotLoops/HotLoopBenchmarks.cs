using BenchmarkDotNet.Attributes;
using HeatIntegration.Benchmarks.Models;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Model;
using HeatIntegration.Matching.Search;

namespace HeatIntegration.Benchmarks.HotLoops;

/// <summary>The inner loops of the match search, with a flow worked out from nothing as the baseline.</summary>
public class HotLoopBenchmarks
{
    public const int Steps = 100_000;

    private static readonly Deadline Never = new(TimeSpan.MaxValue);

    private MatchGraph graph = null!;
    private Block block = null!;
    private int[] edges = [];
    private BlockFlow flow = null!;
    private Annealer annealer = null!;
    private double outOfReach;
    private int turn;

    public static IEnumerable<ProblemSize> Sizes { get; } = [new(10, 1), new(40, 1), new(40, 12), new(160, 1), new(160, 3)];

    [ParamsSource(nameof(Sizes))]
    public ProblemSize Size { get; set; } = null!;

    [GlobalSetup]
    public void Prepare()
    {
        graph = MatchGraph.Required(Size.Targets(), CountRule.Units);
        var first = Completion.Of(graph, null, Never)!;
        (block, edges) = graph.Blocks.Zip(first.Edges).MaxBy(each => each.Second.Length);
        flow = new(block);
        flow.AddAll(edges);

        // With too few units for any answer, the annealer never stops early.
        outOfReach = block.Members.Length * 0.9;
        annealer = new(graph, new FastRandom(0));
        annealer.Start(first.Edges, [], Never);
    }

    [Benchmark]
    public long FlowFromNothing()
    {
        var fresh = new BlockFlow(block);
        fresh.AddAll(edges);
        return fresh.Unplaced;
    }

    [Benchmark]
    public long DropRepairAndUndo()
    {
        flow.Remove(edges[turn = (turn + 1) % edges.Length]);
        long unplaced = flow.Unplaced;
        flow.Undo();
        return unplaced;
    }

    [Benchmark]
    public bool Anneal() => annealer.Seek(outOfReach, annealer.Work + Steps, Never) is null;

    [Benchmark]
    public double FirstAnswer() => Completion.Of(graph, null, Never)!.Weight;
}
