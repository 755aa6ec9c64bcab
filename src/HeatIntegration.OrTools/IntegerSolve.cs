using System.Diagnostics;
using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>One mixed-integer solve: its clock, its best solution so far, and the thread that it is left to if it will not stop.</summary>
internal sealed class IntegerSolve(LinearModel model, SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken token)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private Solution best = new(Termination.TimeLimit);
    private NativeModel? running;
    private volatile bool isClosed;

    public SolveSettings Settings => settings;

    public TimeSpan Remaining => settings.TimeLimit - Stopwatch.GetElapsedTime(started);

    public bool ShouldStop => isClosed || token.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    public bool IsReported => progress is not null;

    /// <summary>Whether anyone could use a solution before the solve ends.</summary>
    public bool IsWatched => IsReported || token.CanBeCanceled;

    public IReadOnlyList<double>? FeasibleStart { get; } = settings.Start is { } start && model.Admits(start) ? start : null;

    public Solution Supervise(Func<IntegerSolve, Solution> search)
    {
        if (FeasibleStart is { } start)
        {
            Offer(new(Termination.TimeLimit, [.. start], model.ObjectiveAt(start), double.NegativeInfinity));
        }

        var work = Supervisor.Attend(() => search(this), () => ShouldStop, Interrupt);
        lock (gate)
        {
            isClosed = true;
            return work.IsCompleted ? work.GetAwaiter().GetResult() : BestSoFar();
        }
    }

    /// <summary>Loads the model for the time of one piece of work, which is interrupted when the solve should stop.</summary>
    public Solution WithModel(string engine, Func<NativeModel, Solution> work)
    {
        using var native = new NativeModel(engine, model, settings.Cutoff);
        Watch(native);
        try
        {
            return work(native);
        }
        finally
        {
            Watch(null);
        }
    }

    /// <summary>Keeps and reports a solution that is the best so far.</summary>
    public void Offer(Solution found)
    {
        lock (gate)
        {
            if (isClosed || !found.HasSolution || found.Objective >= settings.Cutoff)
            {
                return;
            }

            var better = found.Objective < best.Objective ? found : best;
            double bound = Math.Min(Math.Max(found.Bound, best.Bound), better.Objective);
            best = new(Termination.TimeLimit, better.Values, better.Objective, bound);
            progress?.Report(new(best.Objective, bound, better == found ? best.Values : []));
        }
    }

    public Solution BestSoFar(Termination? reason = null)
    {
        var termination = reason ?? (token.IsCancellationRequested ? Termination.Cancelled : Termination.TimeLimit);
        return best.HasSolution ? new(termination, best.Values, best.Objective, best.Bound) : new(termination);
    }

    private void Watch(NativeModel? native)
    {
        lock (gate)
        {
            running = native;
        }
    }

    private void Interrupt()
    {
        lock (gate)
        {
            running?.Interrupt();
        }
    }
}
