using System.CommandLine;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Design;

/// <summary>Our least annual costs beside the published ones, which pipe no utility in series.</summary>
internal static class CostCommand
{
    public static Command Create()
    {
        Command command = DesignTrial.Command("cost", "Networks of least annual cost, for a folder of cases.");
        command.SetAction(given =>
        {
            SynthesisOptions options = DesignTrial.Announce(given) with { Objective = DesignObjective.Cost, ParallelUtilities = true };
            var table = new MarkdownTable("Case", "Streams", "Ours", "Published", "Ratio", "Best ratio", "Worst ratio", "Exchangers", "Seconds");
            foreach (BenchmarkCase found in DesignTrial.Cases(given))
            {
                DesignTrial[] ranked = [.. DesignTrial.RunSeeds(found.Name, found.Problem, options, given).OrderBy(CostOf)];
                (DesignTrial median, double? published) = (ranked[ranked.Length / 2], found.Figure("publishedAnnualCost"));
                string Ratio(DesignTrial trial) => $"{CostOf(trial) / published:F4}";
                table.Row(
                    found.Name, found.Streams, CostOf(median), published, Ratio(median), Ratio(ranked[0]), Ratio(ranked[^1]), median.Result.Network?.Exchangers.Length, $"{median.Seconds:F1}");
            }
        });
        return command;
    }

    private static double CostOf(DesignTrial trial) => trial.Result.Cost?.TotalAnnualCost ?? double.PositiveInfinity;
}
