using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Reliability;

/// <summary>How long each long call runs on after its time limit, and after a cancellation at the same moment.</summary>
internal static class LagCommand
{
    // A cancelled call gets a longer limit, so that the limit is not what stops it.
    private const int LimitOfACancelledCall = 4;

    private static readonly Argument<FileInfo> Case = new Argument<FileInfo>("problem") { Description = "A problem file." }.AcceptExistingOnly();
    private static readonly Option<double> After = CommonOptions.Positive("--after", "Seconds until the limit or the cancellation.", 10.0);

    private delegate SynthesisResult Call(SynthesisOptions options, CancellationToken token);

    public static Command Create()
    {
        var command = new Command("lag", "How soon each long call returns once it is told to stop.") { Case, After, CommonOptions.Only };
        command.SetAction(line => Run(
            WithAssumedData(ProblemFile.Read(line.GetValue(Case)!.FullName).Problem), TimeSpan.FromSeconds(line.GetValue(After)), line.GetValue(CommonOptions.Only) ?? []));
        return command;
    }

    private static void Run(Problem problem, TimeSpan after, string[] only)
    {
        Console.WriteLine(Hardware.Line);
        var table = new MarkdownTable("Call", "Past the limit, s", "Best so far", "Past the cancellation, s", "Best so far");
        Network? network = null;
        void Measure(string name, Call call)
        {
            if (only.Length == 0 || only.Any(pattern => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(pattern, name)))
            {
                var (limited, limitLag) = Time(call, after, Timeout.InfiniteTimeSpan, after);
                var (cancelled, cancelLag) = Time(call, after * LimitOfACancelledCall, after, after);
                network ??= limited.Network ?? cancelled.Network;
                table.Row(name, limitLag, Describe(limited), cancelLag, Describe(cancelled));
            }
        }

        Measure("target", (options, token) => Synthesis.Target(problem, options, null, token));
        Measure("sweep", (options, token) => Synthesis.Sweep(problem, options, null, token));
        Measure("match", (options, token) => Synthesis.Match(problem, options, null, token));
        Measure("design", (options, token) => Synthesis.Design(problem, options, null, token));
        Measure("design, cost", (options, token) => Synthesis.Design(problem, options with { Objective = DesignObjective.Cost }, null, token));
        Measure("design, flexibility", (options, token) => Synthesis.Design(problem, options with { FlexibilityIndex = 1 }, null, token));
        if (network is null)
        {
            table.Row("rate and flexibility", null, "no network to run them on");
        }
        else
        {
            Measure("rate", (options, token) => Synthesis.Rate(problem, network, options, null, token));
            Measure("flexibility", (options, token) => Synthesis.Flexibility(problem, network, options, null, token));
        }

        // Last, because HiGHS may run on in the background.
        Measure("match, plain", (options, token) => Synthesis.Match(problem, options with { Engine = MatchEngine.Plain }, null, token));
    }

    private static (SynthesisResult Result, string Lag) Time(Call call, TimeSpan limit, TimeSpan cancelAfter, TimeSpan due)
    {
        var clock = Stopwatch.StartNew();
        using var cancellation = new CancellationTokenSource(cancelAfter);
        var result = call(new() { TimeLimit = limit }, cancellation.Token);
        return (result, clock.Elapsed < due ? "ended first" : $"{(clock.Elapsed - due).TotalSeconds:0.00}");
    }

    private static string Describe(SynthesisResult result) => result switch
    {
        { Rating: { } rating } => $"{rating.Periods.Length} periods",
        { Design.Network: { } network } => $"{network.Exchangers.Length} exchangers",
        { Flexibility: { HasIndex: true } flexibility } => $"index {flexibility.Index:0.###}",
        { Matches: { HasSolution: true } matches } => $"{matches.Count} matches",
        { Sweep: { } sweep } => $"{sweep.Points.Length} points",
        { Outcome: SynthesisOutcome.Answered } => "targets",
        _ => "none",
    };

    /// <summary>Gives every call something to work on: film coefficients, a cost law, and 1 K on each supply.</summary>
    private static Problem WithAssumedData(Problem problem) => new(problem.Data with
    {
        ExchangerCost = problem.ExchangerCost ?? new(2000, 300, 0.8),
        Utilities = [.. problem.Utilities.Select(WithAssumedData)],
        Periods = [.. problem.Periods.Select(period => new Period(period.Name, period.Streams.Select(WithAssumedData), period.Duration, period.IsShort))],
    });

    private static Utility WithAssumedData(Utility utility) =>
        new(utility.Name, utility.Kind, utility.Supply, utility.Target, utility.Cost, utility.FilmCoefficient ?? 1, utility.ApproachContribution, utility.Periods);

    private static Stream WithAssumedData(Stream stream) =>
        stream.WithFilmCoefficient(stream.FilmCoefficient ?? 1).WithUncertainty(stream.Uncertainty ?? new(new(-1, 1), default));
}
