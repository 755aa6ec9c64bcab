using System.Diagnostics;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>One engine on one case, timed in seconds from the loaded problem, so with its targeting.</summary>
internal sealed class Run : IProgress<SearchProgress>
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<(double Count, double Seconds)> history = [];

    public Run(BenchmarkCase subject, MatchOptions options)
    {
        (Case, Options) = (subject, options);
        try
        {
            Result = Matcher.Match(UtilityTargeter.Target(subject.Problem), options, this);
        }
        catch (ProblemException)
        {
            // Too large for this engine, which counts as finding nothing.
        }

        Seconds = clock.Elapsed.TotalSeconds;
    }

    public BenchmarkCase Case { get; }

    public MatchOptions Options { get; }

    public MatchResult? Result { get; }

    public double Seconds { get; }

    /// <summary>Whether the separate LP has confirmed the answer.</summary>
    public bool IsConfirmed { get; private set; }

    public double? Count => Result is { HasSolution: true } ? Result.WeightedCount : null;

    public double Bound => Result?.LowerBound ?? 0;

    public double? SecondsToProof => Result is { IsOptimal: true } ? Seconds : null;

    public string Status =>
        Result is null ? "too large" : !Result.Targets.IsFeasible ? "infeasible" : !Result.HasSolution ? "none" : !IsConfirmed ? "**NOT CONFIRMED**" : Result.IsOptimal ? "proven" : "confirmed";

    /// <summary>When it first held this count or a lower one, or with null any count; null if it never did.</summary>
    public double? SecondsTo(double? count) => history.Where(step => !(step.Count > count + Tolerance.WeightGap)).Min(step => (double?)step.Seconds);

    public double? CountAt(double seconds) => history.Where(step => step.Seconds <= seconds).Min(step => (double?)step.Count);

    public Run Confirm()
    {
        IsConfirmed = Result is { HasSolution: true } && ConfirmingProgram.Confirms(Result);
        return this;
    }

    public void Report(SearchProgress value)
    {
        lock (history)
        {
            if (value.Best is { } count)
            {
                history.Add((count, clock.Elapsed.TotalSeconds));
            }
        }
    }
}
