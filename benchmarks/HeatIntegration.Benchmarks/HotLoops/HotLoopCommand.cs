using System.CommandLine;

namespace HeatIntegration.Benchmarks.HotLoops;

/// <summary>Time and allocation in the inner loops of the match search.</summary>
internal static class HotLoopCommand
{
    public static Command Create()
    {
        Command command = new("hot-loops", "Time and allocation in the inner loops of the match search.") { CommonOptions.Quick };
        command.SetAction(given => Run(given.GetValue(CommonOptions.Quick)));
        return command;
    }

    private static void Run(bool isQuick)
    {
        Console.WriteLine($"{Hardware.Line} Medians from BenchmarkDotNet. Flows are those of the largest subnetwork.");
        var table = new MarkdownTable(
            "Streams x periods", "Flow from nothing, µs", "Drop, repair and undo, µs", "Times faster", "Annealing, ns a step", $"Bytes for {HotLoopBenchmarks.Steps:N0} steps", "First answer, ms");
        foreach (var size in HotLoopBenchmarks.Sizes)
        {
            (double Milliseconds, double? Megabytes) Measure(string method) => Harness.Measure<HotLoopBenchmarks>(method, isQuick, size);
            double whole = Measure(nameof(HotLoopBenchmarks.FlowFromNothing)).Milliseconds, repair = Measure(nameof(HotLoopBenchmarks.DropRepairAndUndo)).Milliseconds;
            var (annealing, megabytes) = Measure(nameof(HotLoopBenchmarks.Anneal));
            table.Row(
                size, whole * 1e3, repair * 1e3, whole / repair, annealing * 1e6 / HotLoopBenchmarks.Steps, megabytes * (1 << 20), Measure(nameof(HotLoopBenchmarks.FirstAnswer)).Milliseconds);
        }
    }
}
