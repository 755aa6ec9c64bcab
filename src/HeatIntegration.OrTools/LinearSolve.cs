using System.Diagnostics;
using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>
/// One solve of a linear program. Neither SCIP nor CLP can be interrupted inside the simplex method, so a solve that may be
/// cancelled is given its time in growing portions, and one that is left behind ends with its portion.
/// </summary>
internal sealed class LinearSolve(NativeModel native, TimeSpan timeLimit, CancellationToken token)
{
    private const int Growth = 4;
    private const double FirstSeconds = 1;

    private readonly long started = Stopwatch.GetTimestamp();

    /// <summary>Whether the solve still has the native model, which it then frees when it ends.</summary>
    public bool IsLeftRunning { get; private set; }

    private TimeSpan Remaining => timeLimit - Stopwatch.GetElapsedTime(started);

    private bool ShouldStop => token.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    private Solution Stopped => new(token.IsCancellationRequested ? Termination.Cancelled : Termination.TimeLimit);

    public Solution Run()
    {
        var work = Supervisor.Attend(SolveInPortions, () => ShouldStop, native.Interrupt);
        if (work.IsCompleted)
        {
            return work.GetAwaiter().GetResult();
        }

        IsLeftRunning = true;
        _ = work.ContinueWith(_ => native.Dispose(), CancellationToken.None, TaskContinuationOptions.None, TaskScheduler.Default);
        return Stopped;
    }

    private Solution SolveInPortions()
    {
        for (double seconds = FirstSeconds; !ShouldStop; seconds *= Growth)
        {
            bool isLast = !token.CanBeCanceled || seconds >= Remaining.TotalSeconds;
            var portion = isLast ? timeLimit : TimeSpan.FromSeconds(seconds);
            var solution = native.Solve(portion);
            bool isCutShort = solution.Termination is Termination.TimeLimit or Termination.Failed;
            if (!isCutShort || (isLast && !ShouldStop))
            {
                return solution;
            }

            if (solution.Termination == Termination.Failed && !ShouldStop && Stopwatch.GetElapsedTime(started) < portion / Growth)
            {
                return solution;
            }
        }

        return Stopped;
    }
}
