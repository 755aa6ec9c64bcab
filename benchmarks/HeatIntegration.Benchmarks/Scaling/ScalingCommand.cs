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

    public static Command Create()
    {
        Option<int> repeats = CommonOptions.Positive("--repeats", "Timed runs of each size, of which the median counts.", 9);
        Command command = new("scaling", "Utility targeting against the number of periods and of streams.") { repeats, CommonOptions.Threads, CommonOptions.Seed };
        command.SetAction(given => Run(new() { Threads = given.GetValue(CommonOptions.Threads), Seed = given.GetValue(CommonOptions.Seed) }, given.GetValue(repeats)));
        return command;
    }

    private static void Run(SearchOptions options, int repeats)
    {
        Console.WriteLine($"{Hardware.Line} Threads: {options.Threads}. Median of {repeats} runs.");
        WarmUp(options);
        var table = new MarkdownTable("Streams x periods", "Time, ms", "Allocated, MB", "Result, MB");
        Compare(table, (40, 876), (40, 8760), options, repeats);
        Compare(table, (1000, 1), (10_000, 1), options, repeats);
    }

    /// <summary>Long enough for the runtime to optimise the code, or the small sizes would look slow and flatter the ratios.</summary>
    private static void WarmUp(SearchOptions options)
    {
        Problem[] problems = [ProblemGenerator.Generate(40, 100), ProblemGenerator.Generate(1000, 1)];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 3;)
        {
            Array.ForEach(problems, problem => UtilityTargeter.Target(problem, options));
        }
    }

    private static void Compare(MarkdownTable table, (int Streams, int Periods) small, (int Streams, int Periods) large, SearchOptions options, int repeats)
    {
        Usage before = Print(small);
        Usage after = Print(large);
        table.Row("**Ratio**", $"**{after.Milliseconds / before.Milliseconds:0.0}**", $"**{after.Allocated / before.Allocated:0.0}**", $"**{after.Kept / before.Kept:0.0}**");

        Usage Print((int Streams, int Periods) size)
        {
            Problem problem = ProblemGenerator.Generate(size.Streams, size.Periods, options.Seed);
            Usage[] runs = [.. Enumerable.Range(0, repeats).Select(_ => Measure(problem, options))];
            double Median(Func<Usage, double> figure) => runs.Select(figure).Order().ElementAt(repeats / 2);
            var usage = new Usage(Median(run => run.Milliseconds), Median(run => run.Allocated), Median(run => run.Kept));
            table.Row($"{size.Streams:N0} x {size.Periods:N0}", usage.Milliseconds, usage.Allocated / Megabyte, usage.Kept / Megabyte);
            return usage;
        }
    }

    private static Usage Measure(Problem problem, SearchOptions options)
    {
        (long held, long allocated) = (GC.GetTotalMemory(forceFullCollection: true), GC.GetTotalAllocatedBytes(precise: true));
        var clock = Stopwatch.StartNew();
        UtilityTargets targets = UtilityTargeter.Target(problem, options);
        var usage = new Usage(clock.Elapsed.TotalMilliseconds, GC.GetTotalAllocatedBytes(precise: true) - allocated, GC.GetTotalMemory(forceFullCollection: true) - held);
        return targets.IsFeasible ? usage : throw new InvalidOperationException(targets.Message);
    }

    private sealed record Usage(double Milliseconds, double Allocated, double Kept);
}
