using System.CommandLine;
using HeatIntegration.Matching;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>The size of the match MILP, and the time to build and to solve it, against streams and periods.</summary>
internal static class ModelSizeCommand
{
    public static Command Create()
    {
        Command command = new("model-size", "Size and times of the targeting LP and of the match MILP.") { CommonOptions.Quick };
        command.SetAction(given => Run(given.GetValue(CommonOptions.Quick)));
        return command;
    }

    private static void Run(bool isQuick)
    {
        (long mostBuilt, long mostSolved, int seconds) = isQuick ? (400_000, 5000, 1) : (1_500_000, 100_000, 10);
        Console.WriteLine(
            $"{Hardware.Line} Medians from BenchmarkDotNet. Models are built up to {mostBuilt:N0} continuous variables, and solved on HiGHS up to {mostSolved:N0}. "
            + $"A solve that takes over {seconds} s shows its best count and its bound by then.");
        TargetTables.PrintSizes(isQuick);
        var table = new MarkdownTable("Streams x periods", "A/B reduction", "Binaries", "Continuous", "Rows", "Nonzeros", "Build, ms", "Allocated, MB", "Solve, ms", "Units");
        foreach (ProblemSize size in ModelSizeBenchmarks.Sizes)
        {
            UtilityTargets targets = size.Targets();
            foreach (bool isReduced in new[] { true, false })
            {
                MatchModelSize counts = MatchModelBuilder.Measure(targets, reduce: isReduced);
                (double Milliseconds, double? Megabytes)? build =
                    counts.ContinuousVariables <= mostBuilt ? Harness.Measure<ModelSizeBenchmarks>(nameof(ModelSizeBenchmarks.Build), isQuick, size, isReduced) : null;
                object?[] solve = counts.ContinuousVariables <= mostSolved ? Solve(size, targets, isReduced) : [];
                table.Row([size, isReduced ? "yes" : "no", counts.Binaries, counts.ContinuousVariables, counts.Rows, counts.Nonzeros, build?.Milliseconds, build?.Megabytes, .. solve]);
            }
        }

        object?[] Solve(ProblemSize size, UtilityTargets targets, bool isReduced)
        {
            Solution trial = new HighsSolver().Solve(MatchModelBuilder.Build(targets, reduce: isReduced), new() { TimeLimit = TimeSpan.FromSeconds(seconds) });
            return trial.Termination == Termination.Optimal
                ? [Harness.Measure<ModelSizeBenchmarks>(nameof(ModelSizeBenchmarks.Solve), isQuick, size, isReduced).Milliseconds, Math.Round(trial.Objective)]
                : [$"> {1000 * seconds:N0}", $"{(trial.HasSolution ? Math.Round(trial.Objective) : "none")}, bound {Math.Max(0, trial.Bound):0.#}"];
        }
    }
}
