// Runs each stage, file format and report once, in C# 7.3. check-hosts.sh compares what it prints on each host.
using System;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;
using HeatIntegration;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Reports;
using HeatIntegration.Solvers;

internal static class EveryStage
{
    private static readonly SynthesisOptions Options = new SynthesisOptions().WithThreads(2).WithTimeLimit(TimeSpan.FromMinutes(10));

    private static void Main(string[] args)
    {
        // Nothing that is read or written may follow the host's culture.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        string Input(string path) => Path.Combine(args[0], path);

        var plant = ProblemFile.Read(Input("samples/plant/streams.csv")).Problem;
        var existing = NetworkFile.Read(Input("samples/plant/network.csv"), plant).Network;
        Show("cost", Synthesis.Design(plant, Options.WithObjective(DesignObjective.Cost)));
        Show("check", Synthesis.Check(plant, existing, Options));
        Show("rate", Synthesis.Rate(plant, existing, Options));
        Show("retrofit", Synthesis.Retrofit(plant, existing, Options.WithMaxChanges(1)));
        Show("sweep", Synthesis.Sweep(plant, Options.WithSweepApproaches(5, 10, 20)));
        Show("pumps", Synthesis.Target(ProblemFile.Read(Input("tests/cases/electrify/tariff.json")).Problem, Options));

        var uncertain = ProblemFile.Read(Input("samples/problems/example1-uncertain.json")).Problem;
        Show("plain", Synthesis.Match(uncertain, Options.WithEngine(MatchEngine.Plain)));
        var design = Synthesis.Design(uncertain, Options);
        Show("units", design);
        Show("flexibility", Synthesis.Flexibility(uncertain, design.Network, Options));
        Console.WriteLine("cancelled: " + Synthesis.DesignAsync(plant, Options, null, new CancellationToken(true)).Result.Outcome);
        var failures = SolverCheck.All.Select(check => check.Run(new HighsSolver())).OfType<string>();
        Console.WriteLine("HiGHS fails: " + string.Join("; ", failures));
        ReadOddText();
        WriteAndReadBack(plant);
    }

    private static void Show(string name, SynthesisResult result)
    {
        ResultFile.Write(result, name + ".json");
        HtmlReport.Write(result, name + ".html");
        ExcelReport.Write(result, name + ".xlsx");
        int? exchangers = result.HasNetwork ? ResultFile.ReadNetwork(name + ".json").Exchangers.Length : (int?)null;
        double? cost = result.NetAnnualBenefit ?? result.Equipment?.AnnualCost ?? result.TotalAnnualCost;
        Console.WriteLine(FormattableString.Invariant(
            $"{name}: {result.Outcome}, {result.Matches?.Count} units, {exchangers} exchangers, {cost:0} a year"));
        Console.WriteLine($"  {result.Warnings.Length} warnings");
    }

    private static void ReadOddText()
    {
        const string Table = "Minimum approach;10\n"
            + "Stream;Supply [\u00b0C];Target [\u00b0C];CP [kW/K]\n\u00d6l;150,5;60;{0}\nFEED I;20;120;2\n";
        foreach (string flow in new[] { "2,5", "1e999" })
        {
            byte[] western = string.Format(Table, flow).Select(letter => (byte)letter).ToArray();
            try
            {
                var file = ProblemFile.Read(new MemoryStream(western));
                var stream = file.Problem.Periods[0].Streams[0];
                Console.WriteLine(FormattableString.Invariant($"{stream.Name == "\u00d6l"} {stream.Duty}: {file.Warnings[0]}"));
            }
            catch (InputFileException refusal)
            {
                Console.WriteLine(Encoding.ASCII.GetString(Encoding.ASCII.GetBytes(refusal.Message)));
            }
        }
    }

    private static void WriteAndReadBack(Problem plant)
    {
        const double Awkward = 0.6822871999174;
        ProblemFile.Write(plant, "problem.json");
        ProblemFile.Write(plant.WithCarbonPrice(Awkward / 3), "problem.json");
        Console.WriteLine("read back exactly: " + (ProblemFile.Read("problem.json").Problem.CarbonPrice == Awkward / 3));
    }
}
