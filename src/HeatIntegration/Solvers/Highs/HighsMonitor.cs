using System.Diagnostics;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace HeatIntegration.Solvers.Highs;

/// <summary>Answers the callbacks of one solve: keeps its clock, interrupts it, and passes on what it finds.</summary>
internal sealed unsafe class HighsMonitor(
    HighsLibrary library, int variableCount, SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken token)
{
    // Native code may call its pointer only while the delegate lives.
    private static readonly Listener Receiver = OnEvent;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private SolverProgress best = new(double.PositiveInfinity, double.NegativeInfinity, []);
    private ExceptionDispatchInfo? fault;
    private volatile bool isClosed;

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate void Listener(HighsEvent type, byte* message, nint output, int* interrupt, nint state);

    public static nint Callback { get; } = Marshal.GetFunctionPointerForDelegate(Receiver);

    public TimeSpan Remaining => settings.TimeLimit - Stopwatch.GetElapsedTime(started);

    public bool ShouldStop => isClosed || token.IsCancellationRequested || Remaining <= TimeSpan.Zero;

    public Termination StopReason => token.IsCancellationRequested ? Termination.Cancelled : Termination.TimeLimit;

    /// <summary>Ends the reports, throws what the listener threw, and gives the best that was reported.</summary>
    public Solution Close()
    {
        lock (gate)
        {
            isClosed = true;
            fault?.Throw();
            return best.HasSolution
                ? new Solution(StopReason, best.Values, best.Objective, best.Bound)
                : new Solution(StopReason, best.Bound);
        }
    }

    private static void OnEvent(HighsEvent type, byte* message, nint output, int* interrupt, nint state)
    {
        var monitor = (HighsMonitor)GCHandle.FromIntPtr(state).Target!;
        if (type is HighsEvent.ImprovingSolution or HighsEvent.MipInterrupt)
        {
            monitor.Observe(output, type == HighsEvent.ImprovingSolution);
        }

        // The flag persists between calls, so it is always written. Only interrupt callbacks may raise it.
        if (interrupt is not null)
        {
            *interrupt = type != HighsEvent.ImprovingSolution && monitor.ShouldStop ? 1 : 0;
        }
    }

    private void Observe(nint output, bool hasSolution)
    {
        lock (gate)
        {
            try
            {
                if (!isClosed && Read(output, hasSolution) is { } news)
                {
                    best = news.HasSolution ? news : best with { Bound = news.Bound };
                    progress?.Report(news);
                }
            }
            catch (Exception thrown)
            {
                // An exception that crossed the native frames would end the process.
                fault = ExceptionDispatchInfo.Capture(thrown);
                isClosed = true;
            }
        }
    }

    private SolverProgress? Read(nint output, bool hasSolution)
    {
        double cutoff = settings.Cutoff ?? double.PositiveInfinity;
        if (!hasSolution)
        {
            double bound = Math.Min(*Item(output, "mip_dual_bound"u8), Math.Min(cutoff, best.Objective));
            return bound > best.Bound && double.IsFinite(bound) ? new SolverProgress(best.Objective, bound, []) : null;
        }

        // The bound that comes with a solution is left out: while a start is being completed, it is that of a restricted model.
        double objective = *Item(output, "objective_function_value"u8);
        var values = new ReadOnlySpan<double>(Item(output, "mip_solution"u8), variableCount);
        return objective < Math.Min(cutoff, best.Objective) ? new SolverProgress(objective, Math.Min(best.Bound, objective), [.. values]) : null;
    }

    private double* Item(nint output, ReadOnlySpan<byte> item)
    {
        fixed (byte* name = item)
        {
            return (double*)library.GetCallbackDataOutItem(output, name);
        }
    }
}
