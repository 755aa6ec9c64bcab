using BenchmarkDotNet.Attributes;
using HeatIntegration.Matching;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>Building the match MILP and solving it on HiGHS, with and without shared binaries for the pairs of class A and B.</summary>
public class ModelSizeBenchmarks
{
    private readonly HighsSolver solver = new();
    private UtilityTargets targets = null!;
    private LinearModel model = null!;

    public static IEnumerable<ProblemSize> Sizes { get; } =
        [.. from streams in new[] { 4, 8, 16, 40, 80, 160 } from periods in new[] { 1, 3, 12 } select new ProblemSize(streams, periods)];

    [ParamsSource(nameof(Sizes))]
    public ProblemSize Size { get; set; } = null!;

    [Params(true, false)]
    public bool IsReduced { get; set; }

    [GlobalSetup(Target = nameof(Build))]
    public void PrepareTargets() => targets = Size.Targets();

    [GlobalSetup(Target = nameof(Solve))]
    public void PrepareModel() => model = MatchModelBuilder.Build(Size.Targets(), reduce: IsReduced);

    [Benchmark]
    public LinearModel Build() => MatchModelBuilder.Build(targets, reduce: IsReduced);

    [Benchmark]
    public Solution Solve() => solver.Solve(model);
}
