using System.CommandLine;
using System.Diagnostics;

namespace HeatIntegration.Benchmarks.Reliability;

/// <summary>Many small solves in one process, with the memory after each tenth of them. Exits 1 if any answer differs.</summary>
internal static class StressCommand
{
    private const int Rounds = 10;
    private const int Problems = 100;
    private const double Megabyte = 1 << 20;

    private static readonly Option<int> Solves = CommonOptions.Positive("--solves", "How many in all.", 10_000);
    private static readonly Option<int> AtOnce = CommonOptions.Positive("--at-once", "How many at a time.", 8);

    public static Command Create()
    {
        var command = new Command("stress", "Concurrent solves with random cancellations, against the same solves made alone.") { Solves, AtOnce, CommonOptions.Seed };
        command.SetAction(line => Run(line.GetValue(Solves), line.GetValue(AtOnce), line.GetValue(CommonOptions.Seed)));
        return command;
    }

    private static int Run(int solves, int atOnce, int seed)
    {
        Console.WriteLine(Hardware.Line);
        var stress = new StressRun(Enumerable.Range(0, Problems).Select(index => ProblemGenerator.Generate(3 + (index % 3), 1 + (index / 3 % 2), seed + index)));
        var table = new MarkdownTable("Solves", "Cancelled", "Wrong", "Managed, MB", "Rest of the process, MB", "Threads", "Seconds");
        int perRound = (solves + Rounds - 1) / Rounds;
        var clock = Stopwatch.StartNew();
        for (int round = 1; round <= Rounds; round++)
        {
            stress.Run(perRound, atOnce, seed + round);
            long managed = GC.GetTotalMemory(forceFullCollection: true);
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            using var process = Process.GetCurrentProcess();
            long rest = process.WorkingSet64 - GC.GetGCMemoryInfo().TotalCommittedBytes;
            table.Row(round * perRound, stress.CutShort, stress.Faults.Count, managed / Megabyte, rest / Megabyte, process.Threads.Count, clock.Elapsed.TotalSeconds);
        }

        foreach (string fault in stress.Faults.Take(Rounds))
        {
            Console.Error.WriteLine(fault);
        }

        return stress.Faults.IsEmpty ? 0 : 1;
    }
}
