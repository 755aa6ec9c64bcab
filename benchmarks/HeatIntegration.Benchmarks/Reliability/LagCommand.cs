using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Years;
using HeatIntegration.Networks;

namespace HeatIntegration.Benchmarks.Reliability;

/// <summary>How long each long call runs on after its time limit, and after a cancellation. Exits 1 if any runs on too long.</summary>
internal static class LagCommand
{
    // A cancelled call gets a longer limit, so that the limit is not what stops it.
    private const int LimitOfACancelledCall = 4;

    private static readonly Argument<FileInfo?> Case = new("problem")
    {
        Description = "A problem file. Without one, a plant of 100 streams and a year of hours with 20 are generated.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<double> After = CommonOptions.Positive("--after", "Seconds until the limit or the cancellation.", 2.0);
    private static readonly Option<double> Most = CommonOptions.Positive("--most", "The seconds that a call may run on.", 2.0);

    private delegate SynthesisResult Call(SynthesisOptions options, CancellationToken token);

    private delegate SynthesisResult ProblemCall(
        Problem problem, SynthesisOptions options, IProgress<SearchProgress>? progress, CancellationToken token);

    private delegate SynthesisResult NetworkCall(
        Problem problem, Network network, SynthesisOptions options, IProgress<SearchProgress>? progress, CancellationToken token);

    public static Command Create()
    {
        var command = new Command("lag", "How soon each long call returns once it is told to stop.")
        {
            Case, After, Most, CommonOptions.Only,
        };
        command.SetAction(line =>
        {
            var after = TimeSpan.FromSeconds(line.GetValue(After));
            double longest = Run(Problems(line.GetValue(Case)), after, line.GetValue(CommonOptions.Only));
            Console.WriteLine($"{Environment.NewLine}The longest: {longest:0.00} s.");
            return longest <= line.GetValue(Most) ? 0 : 1;
        });
        return command;
    }

    private static (string Name, Problem Problem)[] Problems(FileInfo? file) => file is null
        ? [("plant", ProblemGenerator.Generate(100, 3)), ("year", ProblemGenerator.Generate(20, ProblemGenerator.HoursInYear))]
        : [(Path.GetFileNameWithoutExtension(file.Name), ProblemFile.Read(file.FullName).Problem)];

    private static double Run((string Name, Problem Problem)[] problems, TimeSpan after, string[]? only)
    {
        Console.WriteLine(Hardware.Line);
        var table = new MarkdownTable(
            "Call", "Past the limit, s", "Best so far", "Past the cancellation, s", "Best so far", "Processor past either, s");
        double longest = 0;
        var calls =
            from each in problems
            from call in Calls(WithAssumedData(each.Problem), after)
            let name = $"{each.Name}: {call.Name}"
            where CommonOptions.Picks(only, name)
            select (name, call.Prepare);
        foreach ((string name, Func<Call> prepare) in calls)
        {
            Call call = prepare();
            Timing limited = Time(call, after, Timeout.InfiniteTimeSpan, after);
            Timing cancelled = Time(call, after * LimitOfACancelledCall, after, after);
            double processor = Math.Max(limited.Processor, cancelled.Processor);
            table.Row(name, Shown(limited.Lag), limited.Found, Shown(cancelled.Lag), cancelled.Found, $"{processor:0.00}");
            longest = Math.Max(longest, Math.Max(limited.Lag, cancelled.Lag));
        }

        return longest;
    }

    /// <summary>What a call is given is made before its clock starts.</summary>
    private static IEnumerable<(string Name, Func<Call> Prepare)> Calls(Problem given, TimeSpan after)
    {
        Problem plant = given.HasEquipment ? Equipment.Expansion.Of(given, []) : given;
        var offered = new Lazy<Problem>(() => given.HasEquipment ? given : ProblemGenerator.WithEquipment(plant, play: 10));
        var standing = new Lazy<Network>(() => Standing(plant, after));
        static Call On(Problem problem, ProblemCall call, Func<SynthesisOptions, SynthesisOptions>? change = null) =>
            (options, token) => call(problem, change?.Invoke(options) ?? options, null, token);
        static Call OnNetwork(Problem problem, Network network, NetworkCall call) =>
            (options, token) => call(problem, network, options, null, token);
        static SynthesisOptions ForCost(SynthesisOptions options) => options with { Objective = DesignObjective.Cost };

        yield return ("target", () => On(plant, Synthesis.Target));
        yield return ("sweep", () => On(plant, Synthesis.Sweep));
        yield return ("match", () => On(plant, Synthesis.Match));
        yield return ("design", () => On(plant, Synthesis.Design));
        yield return ("design, cost", () => On(plant, Synthesis.Design, ForCost));
        yield return ("design, flexibility", () => On(plant, Synthesis.Design, options => options with { FlexibilityIndex = 1 }));
        yield return ("check", () => OnNetwork(plant, standing.Value, Synthesis.Check));
        yield return ("rate", () => OnNetwork(plant, standing.Value, Synthesis.Rate));
        yield return ("flexibility", () => OnNetwork(plant, standing.Value, Synthesis.Flexibility));
        yield return ("retrofit", () => OnNetwork(plant, standing.Value, Synthesis.Retrofit));
        yield return ("equipment, target", () => On(offered.Value, Synthesis.Target));
        yield return ("equipment, design", () => On(offered.Value, Synthesis.Design, ForCost));
        yield return ("equipment, retrofit", () => OnNetwork(offered.Value, standing.Value, Synthesis.Retrofit));

        // Last, because HiGHS may run on in the background. The plain model of many periods is refused for its size.
        if (plant.Periods.Length <= YearMatcher.MostPeriodsAtOnce)
        {
            yield return ("match, plain", () => On(plant, Synthesis.Match, options => options with { Engine = MatchEngine.Plain }));
        }
    }

    /// <summary>A hasty design for the first few periods, or heaters and coolers alone if there is none in time.</summary>
    private static Network Standing(Problem plant, TimeSpan time) =>
        Synthesis.Design(plant.WithPeriods(plant.Periods.Take(3)), new() { TimeLimit = 2 * time }).Network
        ?? ExistingPlant.WithoutRecovery(plant);

    private static Timing Time(Call call, TimeSpan limit, TimeSpan cancelAfter, TimeSpan due)
    {
        // The garbage of the last call is not this one's to pay for.
        GC.Collect();
        TimeSpan? usedWhenDue = null;
        using var timer = new Timer(_ => usedWhenDue = Environment.CpuUsage.TotalTime, null, due, Timeout.InfiniteTimeSpan);
        var clock = Stopwatch.StartNew();
        using var cancellation = new CancellationTokenSource(cancelAfter);
        Timing Now() => new((clock.Elapsed - due).TotalSeconds, (Environment.CpuUsage.TotalTime - usedWhenDue)?.TotalSeconds ?? 0);
        try
        {
            SynthesisResult result = call(new() { TimeLimit = limit }, cancellation.Token);
            return Now() with { Found = Describe(result) };
        }
        catch (ProblemException refused)
        {
            return Now() with { Found = $"refused: {refused.Message}" };
        }
    }

    private static string Shown(double lag) => lag < 0 ? "ended first" : $"{lag:0.00}";

    private static string Describe(SynthesisResult result) => result switch
    {
        { Retrofit: { } study } => $"{study.Options.Length} options",
        { Rating: { } rating } => $"{rating.Periods.Length} periods",
        { Design.Network: { } network } => $"{network.Exchangers.Length} exchangers",
        { Flexibility: { HasIndex: true } flexibility } => $"index {flexibility.Index:0.###}",
        { Matches: { HasSolution: true } matches } => $"{matches.Count} matches",
        { Sweep: { } sweep } => $"{sweep.Points.Length} points",
        { Network: not null, Flexibility: null } => "the check",
        { Equipment.BuildsAnything: true } => $"{result.Equipment}",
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

    private static Utility WithAssumedData(Utility utility) => utility.FilmCoefficient is not null
        ? utility
        : new(utility.Name, utility.Kind, utility.Supply, utility.Target, utility.Cost, 1, utility.ApproachContribution, utility.Periods);

    private static Stream WithAssumedData(Stream stream) =>
        stream.WithFilmCoefficient(stream.FilmCoefficient ?? 1).WithUncertainty(stream.Uncertainty ?? new(new(-1, 1), default));

    /// <summary>In seconds. On a busy machine the processor time is the better guide.</summary>
    private sealed record Timing(double Lag, double Processor, string Found = "");
}
