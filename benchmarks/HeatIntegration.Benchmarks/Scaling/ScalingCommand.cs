using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Scaling;

/// <summary>How the time and memory of targeting grow with ten times the periods, and with ten times the streams.</summary>
internal static class ScalingCommand
{
    private const double Megabyte = 1 << 20;

    /// <summary>The small size runs on this many different problems, so that each size works through the same amount of data and collects as much garbage.</summary>
    private const int Growth = 10;

    public static Command Create()
    {
        Option<int> repeats = CommonOptions.Positive("--repeats", "Timed batches of each size, of which the median counts.", 9);
        Command command = new("scaling", "Utility targeting against the number of periods and of streams.") { repeats, CommonOptions.Threads, CommonOptions.Seed };
        command.SetAction(given => Run(new() { Threads = given.GetValue(CommonOptions.Threads), Seed = given.GetValue(CommonOptions.Seed) }, given.GetValue(repeats)));
        return command;
    }

    private static void Run(SearchOptions options, int repeats)
    {
        Console.WriteLine($"{Hardware.Line} Threads: {options.Threads}. For each call, the median of {repeats} batches; a batch has ten small problems for each large one.");
        var table = new MarkdownTable("Streams x periods", "Time, ms", "Processor, ms", "Allocated, MB", "Result, MB");
        Problem[] Generate(int streams, int periods, int count) => [.. Enumerable.Range(options.Seed, count).Select(seed => ProblemGenerator.Generate(streams, periods, seed))];
        Compare(table, Generate(40, 876, Growth), Generate(40, 876 * Growth, 1), options, repeats);
        Compare(table, Generate(1000, 1, 10 * Growth), Generate(1000 * Growth, 1, 10), options, repeats);
    }

    private static void Compare(MarkdownTable table, Problem[] small, Problem[] large, SearchOptions options, int repeats)
    {
        // Until the runtime has optimised the code, the small size would look slow and flatter the ratios.
        for (TimeSpan start = Environment.CpuUsage.TotalTime; (Environment.CpuUsage.TotalTime - start).TotalSeconds < 3;)
        {
            Measure(small, options);
        }

        (Usage Small, Usage Large)[] runs = [.. Enumerable.Range(0, repeats).Select(_ => (Measure(small, options), Measure(large, options)))];
        double[] before = Print(small, [.. runs.Select(run => run.Small)]);
        double[] after = Print(large, [.. runs.Select(run => run.Large)]);
        table.Row(["**Ratio**", .. after.Zip(before, (more, less) => $"**{more / less:0.0}**")]);

        double[] Print(Problem[] batch, Usage[] usages)
        {
            double Median(Func<Usage, double> figure) => usages.Select(figure).Order().ElementAt(repeats / 2);
            double[] medians = [Median(run => run.Milliseconds), Median(run => run.Processor), Median(run => run.Allocated) / Megabyte, BytesKept(batch, options) / Megabyte];
            table.Row([$"{batch[0].Periods[0].Streams.Length:N0} x {batch[0].Periods.Length:N0}", .. medians]);
            return medians;
        }
    }

    /// <summary>Forces no collection, so that the batch pays for its garbage as a running program would.</summary>
    private static Usage Measure(Problem[] batch, SearchOptions options)
    {
        (long allocated, TimeSpan used, var clock) = (GC.GetTotalAllocatedBytes(precise: true), Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        Array.ForEach(batch, problem => UtilityTargeter.Target(problem, options));
        (double elapsed, double processor) = (clock.Elapsed.TotalMilliseconds, (Environment.CpuUsage.TotalTime - used).TotalMilliseconds);
        return new(elapsed / batch.Length, processor / batch.Length, (GC.GetTotalAllocatedBytes(precise: true) - allocated) / (double)batch.Length);
    }

    private static double BytesKept(Problem[] batch, SearchOptions options)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        UtilityTargets[] results = Array.ConvertAll(batch, problem => UtilityTargeter.Target(problem, options));
        double kept = GC.GetTotalMemory(forceFullCollection: true) - before;
        return Array.Find(results, targets => !targets.IsFeasible) is { } failed ? throw new InvalidOperationException(failed.Message) : kept / batch.Length;
    }

    private sealed record Usage(double Milliseconds, double Processor, double Allocated);
}
