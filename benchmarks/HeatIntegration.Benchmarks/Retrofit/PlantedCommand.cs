using System.CommandLine;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Retrofit;

/// <summary>Retrofits random plants whose answer was planted, and compares the gain with that of the planted answer.</summary>
internal static class PlantedCommand
{
    private const double Wanted = 0.99;
    private const int FewestStreams = 6, MostPeriods = 3;

    public static Command Create()
    {
        Option<int> plants = CommonOptions.Positive("--plants", "How many plants.", 20);
        Option<DirectoryInfo?> save = new("--save") { Description = "A folder for each plant's problem and network." };
        Command command = new("planted-retrofit", "Takes exchangers out of cost designs, and retrofits. Exits 1 if one gains under 99%.")
        {
            plants, save, CommonOptions.TimeLimit, CommonOptions.Threads, CommonOptions.Seed,
        };
        command.SetAction(given => Run(given.GetValue(plants), given.GetValue(save), new()
        {
            Objective = DesignObjective.Cost,
            ParallelUtilities = true,
            TimeLimit = TimeSpan.FromSeconds(given.GetValue(CommonOptions.TimeLimit)),
            Threads = given.GetValue(CommonOptions.Threads),
            Seed = given.GetValue(CommonOptions.Seed),
        }));
        return command;
    }

    private static int Run(int plants, DirectoryInfo? folder, SynthesisOptions options)
    {
        Console.WriteLine(Hardware.Line);
        var table = new MarkdownTable("Plant", "Streams", "Periods", "Taken out", "Putting back gains", "The retrofit gains", "Share");
        List<double> shares = [];
        for (int seed = options.Seed; shares.Count < plants; seed++)
        {
            var random = new Random(seed);
            int streams = FewestStreams + random.Next(FewestStreams + 1);
            Problem problem = ProblemGenerator.Generate(streams, 1 + random.Next(MostPeriods), seed);
            SynthesisResult design = Synthesis.Design(problem, options);
            if (!design.HasNetwork || PlantedRetrofit.From(design, 1 + (shares.Count % 2), random) is not { } planted)
            {
                continue;
            }

            if (folder is not null)
            {
                ProblemFile.Write(problem, Path.Combine(folder.FullName, $"planted-{seed}.json"));
                ResultFile.WriteNetwork(planted.Plant, Path.Combine(folder.FullName, $"planted-{seed}.network.json"));
            }

            // Where the plant's other exchangers take up the heat, putting these back gains nothing, and nothing is planted.
            var study = Synthesis.Retrofit(problem, planted.Plant, options.WithMaxChanges(planted.TakenOut)).Retrofit!;
            double putBack = study.BaselineUtilityCost - planted.CostPutBack;
            if (putBack > 0)
            {
                double gained = study.Best?.NetAnnualBenefit ?? 0;
                shares.Add(gained / putBack);
                table.Row(seed, streams, problem.Periods.Length, planted.TakenOut, $"{putBack:N0}", $"{gained:N0}", $"{shares[^1]:P1}");
            }
        }

        Console.WriteLine(
            $"\n{shares.Count(share => share >= Wanted)} of {plants} gain at least {Wanted:P0}; the least is {shares.Min():P1}.");
        return shares.Min() >= Wanted ? 0 : 1;
    }
}
