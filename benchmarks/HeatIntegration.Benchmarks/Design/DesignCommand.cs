using System.CommandLine;
using HeatIntegration.Domain;

namespace HeatIntegration.Benchmarks.Design;

/// <summary>How many exchangers our networks need, beside the match count.</summary>
internal static class DesignCommand
{
    public static Command Create()
    {
        Option<int> most = CommonOptions.Positive("--most-streams", "Leaves out larger cases.", int.MaxValue);
        Option<double?> approach = new("--exchanger-approach") { Description = "The least approach inside exchangers, in kelvin." };
        Command command = DesignTrial.Command("design", "Networks with the fewest exchangers, for a folder of cases.");
        command.Add(most);
        command.Add(approach);
        command.SetAction(given =>
        {
            SynthesisOptions options = DesignTrial.Announce(given);
            var table = new MarkdownTable("Case", "Streams x periods", "Reference", "Matches", "Exchangers", "Splits", "Seconds to that count", "Seconds");
            foreach (BenchmarkCase found in DesignTrial.Cases(given).Where(found => found.Streams <= given.GetValue(most)))
            {
                Problem problem = given.GetValue(approach) is { } kelvin ? found.Problem.WithExchangerApproach(kelvin) : found.Problem;
                Print(table, found, DesignTrial.RunSeeds(found.Name, problem, options, given));
            }
        });
        return command;
    }

    private static void Print(MarkdownTable table, BenchmarkCase found, DesignTrial[] trials)
    {
        DesignTrial[] ranked = [.. trials.OrderBy(trial => (trial.Result.Network?.Exchangers.Length ?? int.MaxValue, trial.Seconds))];
        (SynthesisResult result, double seconds, double secondsToBest) = ranked[ranked.Length / 2];
        (int? least, int? most) = (ranked[0].Result.Network?.Exchangers.Length, ranked[^1].Result.Network?.Exchangers.Length);
        string exchangers = result.Targets is not { IsFeasible: true } ? "infeasible"
            : result.Network is null ? "none"
            : $"{result.Network.Exchangers.Length}{(least == most ? "" : $" ({least} to {most})")}{(trials.All(trial => trial.Result.Check?.MeetsTargets == true) ? "" : ", off target")}";
        table.Row(
            found.Name, $"{found.Streams} x {found.Problem.Periods.Length}", (int?)found.Figure("unitsBest"), result.Matches?.Count, exchangers, result.Network?.Splits, $"{secondsToBest:F1}", $"{seconds:F1}");
    }
}
