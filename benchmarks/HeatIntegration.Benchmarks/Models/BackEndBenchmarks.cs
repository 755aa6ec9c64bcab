using BenchmarkDotNet.Attributes;
using HeatIntegration.Matching;
using HeatIntegration.OrTools;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>Proving the fewest units: the plain model on each back end, and the default engine.</summary>
public class BackEndBenchmarks
{
    private UtilityTargets targets = null!;

    public static IEnumerable<ProblemSize> Sizes { get; } = [new(4, 1), new(4, 3), new(8, 1), new(8, 3), new(8, 12), new(12, 1), new(12, 3), new(16, 1), new(16, 3)];

    public static IEnumerable<string> BackEnds { get; } = ["HiGHS", "SCIP", "CBC", "Default engine"];

    [ParamsSource(nameof(Sizes))]
    public ProblemSize Size { get; set; } = null!;

    [ParamsSource(nameof(BackEnds))]
    public string BackEnd { get; set; } = "";

    public static MatchOptions OptionsFor(string backEnd) => backEnd switch
    {
        "HiGHS" => new() { Engine = MatchEngine.Plain },
        "SCIP" => new() { Engine = MatchEngine.Plain, Solver = new ScipSolver() },
        "CBC" => new() { Engine = MatchEngine.Plain, Solver = new CbcSolver() },
        _ => new(),
    };

    [GlobalSetup]
    public void PrepareTargets() => targets = Size.Targets();

    [Benchmark]
    public MatchResult Prove() => Matcher.Match(targets, OptionsFor(BackEnd));
}
