using BenchmarkDotNet.Attributes;
using HeatIntegration.Domain;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>Building the targeting LP, and finding the targets on each back end and with the default engine.</summary>
public class TargetBenchmarks
{
    private Problem problem = null!;

    public static IEnumerable<ProblemSize> Sizes { get; } = [new(8, 3), new(40, 3), new(160, 3), new(1000, 3), new(40, 96)];

    public static IEnumerable<string> BackEnds => BackEndBenchmarks.BackEnds;

    [ParamsSource(nameof(Sizes))]
    public ProblemSize Size { get; set; } = null!;

    [ParamsSource(nameof(BackEnds))]
    public string BackEnd { get; set; } = "";

    [GlobalSetup]
    public void PrepareProblem() => problem = Size.Problem();

    [Benchmark]
    public LinearModel Build() => TargetModelBuilder.Build(problem);

    [Benchmark]
    public UtilityTargets Target() => UtilityTargeter.Target(problem, BackEndBenchmarks.OptionsFor(BackEnd));
}
