using System.CommandLine;
using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;

namespace HeatIntegration.Benchmarks.Design;

/// <summary>One timed design.</summary>
/// <param name="Result">Its result.</param>
/// <param name="Seconds">The whole call.</param>
/// <param name="SecondsToBest">When the search last reported a gain.</param>
internal sealed record DesignTrial(SynthesisResult Result, double Seconds, double SecondsToBest)
{
    public static Option<int> Seeds { get; } = CommonOptions.Positive("--seeds", "Runs of each case, from the seed up; the median is shown.", 1);

    public static Option<DirectoryInfo?> Results { get; } = new("--results") { Description = "A folder for each run's problem and result files." };

    /// <summary>The arguments and options of every design benchmark.</summary>
    public static Command Command(string name, string description) =>
        new(name, description) { CommonOptions.Folder, CommonOptions.Only, CommonOptions.TimeLimit, CommonOptions.Threads, CommonOptions.Seed, Seeds, Results };

    public static BenchmarkCase[] Cases(ParseResult given) => BenchmarkCase.Load(given.GetRequiredValue(CommonOptions.Folder), given.GetValue(CommonOptions.Only));

    /// <summary>Prints the settings, and returns them as options.</summary>
    public static SynthesisOptions Announce(ParseResult given)
    {
        Console.WriteLine($"{Hardware.Line} Threads: {given.GetValue(CommonOptions.Threads)}. Time limit: {given.GetValue(CommonOptions.TimeLimit)} s. Seeds: {given.GetValue(Seeds)}.");
        return new() { TimeLimit = TimeSpan.FromSeconds(given.GetValue(CommonOptions.TimeLimit)), Threads = given.GetValue(CommonOptions.Threads), Seed = given.GetValue(CommonOptions.Seed) };
    }

    /// <summary>One for each seed.</summary>
    public static DesignTrial[] RunSeeds(string name, Problem problem, SynthesisOptions options, ParseResult given) =>
        [.. Enumerable.Range(options.Seed, given.GetValue(Seeds)).Select(seed => Run(name, problem, options with { Seed = seed }, given.GetValue(Results)))];

    public static DesignTrial Run(string name, Problem problem, SynthesisOptions options, DirectoryInfo? results)
    {
        (var gains, var clock) = (new LastGain(), Stopwatch.StartNew());
        SynthesisResult result = Synthesis.Design(problem, options, gains);
        var trial = new DesignTrial(result, clock.Elapsed.TotalSeconds, gains.Last?.Elapsed.TotalSeconds ?? 0);
        if (results is not null && result.Network is not null)
        {
            results.Create();
            ProblemFile.Write(problem, Path.Combine(results.FullName, $"{name}.problem.json"));
            ResultFile.Write(result, Path.Combine(results.FullName, $"{name}.seed{options.Seed}.json"));
        }

        return trial;
    }

    private sealed class LastGain : IProgress<SearchProgress>
    {
        public SearchProgress? Last { get; private set; }

        public void Report(SearchProgress value) => Last = value.Stage == Last?.Stage && value.Best == Last.Best ? Last : value;
    }
}
