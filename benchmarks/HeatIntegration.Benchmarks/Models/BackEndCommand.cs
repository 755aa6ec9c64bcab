using System.CommandLine;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Models;

/// <summary>The time that each back end takes to prove the fewest units, against the size of the model.</summary>
internal static class BackEndCommand
{
    public static Command Create()
    {
        Command command =
            new("back-ends", "Time to targets and proofs on HiGHS, SCIP, CBC and the default engine.") { CommonOptions.Quick };
        command.SetAction(given => Run(given.GetValue(CommonOptions.Quick)));
        return command;
    }

    private static void Run(bool isQuick)
    {
        int seconds = isQuick ? 1 : 10;
        Console.WriteLine(
            $"{Hardware.Line} Median milliseconds to a proof, from BenchmarkDotNet, with the count in brackets. With no proof in {seconds} s, the best count and the bound by then.");
        TargetTables.PrintTimes(isQuick);
        var table = new MarkdownTable(["Streams x periods", "Binaries", "Nonzeros", .. BackEndBenchmarks.BackEnds]);
        foreach (ProblemSize size in BackEndBenchmarks.Sizes)
        {
            UtilityTargets targets = size.Targets();
            MatchModelSize counts = MatchModelBuilder.Measure(targets);
            table.Row([size, counts.Binaries, counts.Nonzeros, .. BackEndBenchmarks.BackEnds.Select(Cell)]);

            string Cell(string backEnd)
            {
                MatchResult trial = Matcher.Match(targets, BackEndBenchmarks.OptionsFor(backEnd) with { TimeLimit = TimeSpan.FromSeconds(seconds) });
                return trial.IsOptimal
                    ? $"{Harness.Measure<BackEndBenchmarks>(nameof(BackEndBenchmarks.Prove), isQuick, size, backEnd).Milliseconds:N1} ({trial.Count})"
                    : $"no proof ({(trial.HasSolution ? trial.Count : "none")}, bound {trial.LowerBound:0.#})";
            }
        }
    }
}
