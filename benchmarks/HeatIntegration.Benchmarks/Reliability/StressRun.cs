using System.Collections.Concurrent;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;

namespace HeatIntegration.Benchmarks.Reliability;

/// <summary>Solves small problems many at a time, cancels a third of them, and compares each with the same solve made alone.</summary>
/// <remarks>The tests compile this file too, and run it briefly.</remarks>
internal sealed class StressRun
{
    private const int DesignEvery = 25;

    private static readonly SynthesisOptions Options = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };

    private readonly Job[] jobs;
    private readonly (SynthesisResult Result, TimeSpan Time)[] alone;
    private int cutShort;

    public StressRun(IEnumerable<Job> jobs)
    {
        this.jobs = [.. jobs];
        alone = Array.ConvertAll(this.jobs, job =>
        {
            var clock = new Deadline(TimeSpan.MaxValue);
            return (job(Options, CancellationToken.None), clock.Elapsed);
        });
    }

    /// <summary>Matches these problems, and designs a few. Half the matches go to the plain engine, which always calls HiGHS.</summary>
    public StressRun(IEnumerable<Problem> problems)
        : this(problems.Select(MatchOrDesign))
    {
    }

    public delegate SynthesisResult Job(SynthesisOptions options, CancellationToken token);

    public ConcurrentQueue<string> Faults { get; } = [];

    /// <summary>The solves that a cancellation reached before they returned.</summary>
    public int CutShort => cutShort;

    public void Run(int solves, int atOnce, int seed)
    {
        int taken = -1;
        Workers.Run(atOnce, _ =>
        {
            for (int solve; (solve = Interlocked.Increment(ref taken)) < solves;)
            {
                SolveAndCompare(new FastRandom(seed, solve));
            }
        });
    }

    private static Job MatchOrDesign(Problem problem, int index) => (options, token) => index % DesignEvery == DesignEvery - 1
        ? Synthesis.Design(problem, options, null, token)
        : Synthesis.Match(problem, options with { Engine = index % 2 == 0 ? MatchEngine.Plain : MatchEngine.Auto }, null, token);

    private static string Answer(SynthesisResult result) => string.Join(
        ' ',
        [
            $"{result.Outcome} {result.Matches?.LowerBound} {result.Equipment} {result.Equipment?.AnnualCost}",
            .. (result.Matches?.Units ?? []).Select(unit => $"{unit} {Figures(unit.Loads)}"),
            .. (result.Network?.Exchangers ?? []).Select(exchanger => $"{exchanger} {Figures(exchanger.Loads)}"),
            .. (result.Retrofit?.Options ?? []).Select(option => $"{option.StructuralChanges}: {option.AnnualCost}"),
        ]);

    /// <summary>A year's loads are too many to print, and a change in any of them shows in the hash.</summary>
    private static string Figures(IReadOnlyDictionary<string, double> loads) =>
        $"{loads.Values.Sum():G6} #{loads.Values.Order().Aggregate(0, HashCode.Combine):X8}";

    private static bool Contradicts(SynthesisResult partial, SynthesisResult full) =>
        partial.Check is { IsValid: false }
        || (partial.Retrofit?.Options ?? []).Any(option => !option.Check.IsValid)
        || (partial.Outcome == SynthesisOutcome.NoAnswer && full.Outcome == SynthesisOutcome.Answered)
        || (full.Equipment is { IsProven: true, AnnualCost: { } least } && partial.Equipment?.AnnualCost < least - (1e-6 * Math.Abs(least)))
        || (partial.Equipment is null && partial.Matches is { } some && full.Matches is { } best
            && (some.LowerBound > best.Count || (some.HasSolution && some.Count < best.LowerBound)));

    private void SolveAndCompare(FastRandom random)
    {
        int index = random.Next(jobs.Length);
        using var cancellation = new CancellationTokenSource();
        if (random.Next(3) == 0)
        {
            cancellation.CancelAfter(alone[index].Time * 2 * random.NextDouble());
        }

        var result = jobs[index](Options, cancellation.Token);
        bool wasCancelled = cancellation.IsCancellationRequested;
        Interlocked.Add(ref cutShort, wasCancelled ? 1 : 0);
        string which = $"Job {index}{(wasCancelled ? ", cancelled," : "")}";
        if (wasCancelled ? Contradicts(result, alone[index].Result) : Answer(result) != Answer(alone[index].Result))
        {
            Faults.Enqueue($"{which} gave {Answer(result)}, but alone {Answer(alone[index].Result)}.");
        }

        foreach (string warning in result.Warnings.Where(warning => warning.Contains(" fault", StringComparison.Ordinal)))
        {
            Faults.Enqueue($"{which} warned: {warning}");
        }
    }
}
