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

    private readonly Problem[] problems;
    private readonly (SynthesisResult Result, TimeSpan Time)[] alone;
    private int cutShort;

    public StressRun(IEnumerable<Problem> problems)
    {
        this.problems = [.. problems];
        alone = [.. Enumerable.Range(0, this.problems.Length).Select(index =>
        {
            var clock = new Deadline(TimeSpan.MaxValue);
            return (Solve(index, CancellationToken.None), clock.Elapsed);
        })];
    }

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

    private static string Answer(SynthesisResult result) => string.Join(
        ' ',
        [
            $"{result.Outcome} {result.Matches?.LowerBound}",
            .. (result.Matches?.Units ?? []).Select(unit => $"{unit} {Figures(unit.Loads)}"),
            .. (result.Network?.Exchangers ?? []).Select(exchanger => $"{exchanger} {Figures(exchanger.Loads)}"),
        ]);

    private static string Figures(IReadOnlyDictionary<string, double> loads) => string.Join('/', loads.Values.Order());

    private static bool Contradicts(SynthesisResult partial, SynthesisResult full) =>
        partial.Check is { IsValid: false }
        || (partial.Outcome == SynthesisOutcome.NoAnswer && full.Outcome == SynthesisOutcome.Answered)
        || (partial.Matches is { } some && full.Matches is { } best && (some.LowerBound > best.Count || (some.HasSolution && some.Count < best.LowerBound)));

    private void SolveAndCompare(FastRandom random)
    {
        int index = random.Next(problems.Length);
        using var cancellation = new CancellationTokenSource();
        if (random.Next(3) == 0)
        {
            cancellation.CancelAfter(alone[index].Time * 2 * random.NextDouble());
        }

        var result = Solve(index, cancellation.Token);
        bool wasCancelled = cancellation.IsCancellationRequested;
        Interlocked.Add(ref cutShort, wasCancelled ? 1 : 0);
        if (wasCancelled ? Contradicts(result, alone[index].Result) : Answer(result) != Answer(alone[index].Result))
        {
            Faults.Enqueue($"Problem {index}{(wasCancelled ? ", cancelled," : "")} gave {Answer(result)}, but alone {Answer(alone[index].Result)}.");
        }
    }

    // Half the matches go to the plain engine, which always calls HiGHS.
    private SynthesisResult Solve(int index, CancellationToken token)
    {
        var options = new SynthesisOptions { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };
        return index % DesignEvery == DesignEvery - 1
            ? Synthesis.Design(problems[index], options, null, token)
            : Synthesis.Match(problems[index], options with { Engine = index % 2 == 0 ? MatchEngine.Plain : MatchEngine.Auto }, null, token);
    }
}
