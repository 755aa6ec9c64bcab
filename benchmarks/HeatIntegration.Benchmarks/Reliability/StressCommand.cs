using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Reliability;

/// <summary>Many solves in one process, with the memory after each fifth of a kind. Exits 1 if any answer differs.</summary>
internal static class StressCommand
{
    private const int Rounds = 5;
    private const int FaultsShown = 10;
    private const double Megabyte = 1 << 20;

    private static readonly Option<int> Solves =
        CommonOptions.Positive("--solves", "How many matches and designs. The slower kinds get a fixed share of that.", 10_000);

    private static readonly Option<int> AtOnce = CommonOptions.Positive("--at-once", "How many at a time.", 8);

    private static readonly (string Name, double Share, Func<int, StressRun> Prepare)[] Kinds =
    [
        ("match and design", 1, seed => new(Enumerable.Range(0, 100).Select(index => Small(index, seed)))),
        ("equipment", 0.03, seed => new(Enumerable.Range(0, 10).Select(index => Equipment(index, seed)))),
        ("retrofit", 0.004, seed => new(Enumerable.Range(0, 3).Select(index => Retrofit(index, seed)))),
        ("year", 0.003, seed => new(Year(seed))),
    ];

    public static Command Create()
    {
        var command = new Command("stress", "Concurrent solves with random cancellations, against the same solves made alone.")
        {
            Solves, AtOnce, CommonOptions.Seed, CommonOptions.Only,
        };
        command.SetAction(line =>
            Run(line.GetValue(Solves), line.GetValue(AtOnce), line.GetValue(CommonOptions.Seed), line.GetValue(CommonOptions.Only)));
        return command;
    }

    private static int Run(int solves, int atOnce, int seed, string[]? only)
    {
        Console.WriteLine(Hardware.Line);
        var table = new MarkdownTable(
            "Kind", "Solves", "Cancelled", "Wrong", "Managed, MB", "Rest of the process, MB", "Threads", "Seconds");
        List<string> faults = [];
        var clock = Stopwatch.StartNew();
        foreach ((string name, double share, Func<int, StressRun> prepare) in Kinds.Where(kind => CommonOptions.Picks(only, kind.Name)))
        {
            StressRun stress = prepare(seed);
            int perRound = (int)Math.Ceiling(share * solves / Rounds);
            for (int round = 1; round <= Rounds; round++)
            {
                stress.Run(perRound, atOnce, seed + round);
                (double managed, double rest, int threads) = Usage();
                table.Row(name, round * perRound, stress.CutShort, stress.Faults.Count, managed, rest, threads, clock.Elapsed.TotalSeconds);
            }

            faults.AddRange(stress.Faults.Take(FaultsShown).Select(fault => $"{name}: {fault}"));
        }

        faults.ForEach(Console.Error.WriteLine);
        return faults.Count == 0 ? 0 : 1;
    }

    private static (double Managed, double Native, int Threads) Usage()
    {
        long managed = GC.GetTotalMemory(forceFullCollection: true);
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        using var process = Process.GetCurrentProcess();
        long rest = process.WorkingSet64 - GC.GetGCMemoryInfo().TotalCommittedBytes;
        return (managed / Megabyte, rest / Megabyte, process.Threads.Count);
    }

    private static Problem Small(int index, int seed) => ProblemGenerator.Generate(3 + (index % 3), 1 + (index / 3 % 2), seed + index);

    /// <summary>Every other one is matched too, and every fifth has its temperatures chosen.</summary>
    private static StressRun.Job Equipment(int index, int seed)
    {
        Problem problem = ProblemGenerator.WithEquipment(ProblemGenerator.Generate(4, 3, seed + index), play: index % 5 == 0 ? 10 : 0);
        return (options, token) =>
            index % 2 == 0 ? Synthesis.Target(problem, options, null, token) : Synthesis.Match(problem, options, null, token);
    }

    /// <summary>The last has a heat pump and a store on offer.</summary>
    private static StressRun.Job Retrofit(int index, int seed)
    {
        Problem plant = ProblemGenerator.Generate(3, 1 + (index % 2), seed + index);
        Network network = ExistingPlant.WithoutRecovery(plant);
        Problem problem = index == 2 ? ProblemGenerator.WithEquipment(plant) : plant;
        return (options, token) => Synthesis.Retrofit(problem, network, options.WithMaxChanges(1), null, token);
    }

    private static StressRun.Job[] Year(int seed)
    {
        Problem year = ProblemGenerator.Generate(3, ProblemGenerator.HoursInYear, seed);
        Problem offered = ProblemGenerator.WithEquipment(year);
        Network network = ExistingPlant.WithoutRecovery(year);
        return
        [
            (options, token) => Synthesis.Match(year, options, null, token),
            (options, token) => Synthesis.Design(year, options, null, token),
            (options, token) => Synthesis.Rate(year, network, options, null, token),
            (options, token) => Synthesis.Target(offered, options, null, token),
        ];
    }
}
