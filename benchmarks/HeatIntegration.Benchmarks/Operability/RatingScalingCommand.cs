using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Benchmarks.Operability;

/// <summary>How the time of rating grows with ten times the periods.</summary>
internal static class RatingScalingCommand
{
    private const int DesignedPeriods = 3;

    /// <summary>With none to spare nearly every hour would miss, which is not how a plant runs.</summary>
    private const double Oversize = 1.5;

    public static Command Create()
    {
        Option<int> streams = CommonOptions.Positive("--streams", "The number of process streams.", 8);
        Command command = new("rating-scaling", "Rating one network against the number of periods.") { streams, CommonOptions.Quick, CommonOptions.Threads, CommonOptions.Seed };
        command.SetAction(given => Run(
            given.GetValue(streams),
            given.GetValue(CommonOptions.Quick) ? 88 : 876,
            new() { Threads = given.GetValue(CommonOptions.Threads), Seed = given.GetValue(CommonOptions.Seed) }));
        return command;
    }

    private static void Run(int streams, int periods, SynthesisOptions options)
    {
        Network designed = Synthesis.Design(ProblemGenerator.Generate(streams, DesignedPeriods, options.Seed), options).Network!;
        var network = new Network(designed.Exchangers.Select(exchanger => exchanger.WithArea(exchanger.Area * Oversize)), designed.Pipes);
        Console.WriteLine($"{Hardware.Line} Threads: {options.Threads}. {streams} streams, {network.Exchangers.Length} exchangers, {network.Splits} splits.");
        SearchOptions unlimited = options with { TimeLimit = Timeout.InfiniteTimeSpan };

        // Long enough for the runtime to optimise the code, or the small size would look slow and flatter the ratio.
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 4;)
        {
            NetworkRater.Rate(ProblemGenerator.Generate(streams, periods, options.Seed), network, unlimited);
        }

        var table = new MarkdownTable("Periods", "Seconds", "Operable", "Proven");
        double few = Measure(periods), many = Measure(10 * periods);
        table.Row("**Ratio**", $"**{many / few:0.0}**");

        double Measure(int count)
        {
            Problem problem = ProblemGenerator.Generate(streams, count, options.Seed);
            var clock = Stopwatch.StartNew();
            Rating rating = NetworkRater.Rate(problem, network, unlimited);
            double seconds = clock.Elapsed.TotalSeconds;
            table.Row(count, seconds, rating.Periods.Count(period => period.IsOperable), rating.Periods.Count(period => period.IsProven));
            return seconds;
        }
    }
}
