using System.Runtime.InteropServices;

namespace HeatIntegration.Solvers.Highs;

/// <summary>One solve on a loaded instance, with the second attempt that a doubtful ending needs.</summary>
internal static class HighsRun
{
    public static Solution Solve(HighsInstance highs, bool isMixedInteger, SolveSettings settings, HighsMonitor monitor)
    {
        if (!highs.IsLoaded)
        {
            return new Solution(Termination.Failed);
        }

        var state = GCHandle.Alloc(monitor);
        try
        {
            Listen(highs, isMixedInteger, GCHandle.ToIntPtr(state));
            return Read(highs, RunUntilSure(highs, settings, monitor), isMixedInteger, monitor);
        }
        finally
        {
            state.Free();
        }
    }

    private static void Listen(HighsInstance highs, bool isMixedInteger, nint state)
    {
        if (isMixedInteger)
        {
            highs.Listen(HighsMonitor.Callback, state, HighsEvent.MipInterrupt, HighsEvent.ImprovingSolution);
        }
        else
        {
            highs.Listen(HighsMonitor.Callback, state, HighsEvent.SimplexInterrupt, HighsEvent.InteriorPointInterrupt);
        }
    }

    private static HighsStatus RunUntilSure(HighsInstance highs, SolveSettings settings, HighsMonitor monitor)
    {
        var status = highs.Run(monitor.Remaining);

        // Presolve can call a feasible model infeasible (ERGO-Code/HiGHS#3090), and a hot start can fail.
        bool isDoubtful = status is HighsStatus.Infeasible or HighsStatus.ObjectiveBound
            ? settings.ConfirmInfeasible
            : status == HighsStatus.UnboundedOrInfeasible || !Enum.IsDefined(status);
        if (isDoubtful)
        {
            highs.Forget();
            highs.Set("presolve"u8, "off"u8);
            status = highs.Run(monitor.Remaining);
            highs.Set("presolve"u8, "choose"u8);
        }

        return status;
    }

    private static Solution Read(HighsInstance highs, HighsStatus status, bool isMixedInteger, HighsMonitor monitor)
    {
        var termination = status switch
        {
            HighsStatus.Optimal when highs.HasSolution => Termination.Optimal,
            HighsStatus.Infeasible or HighsStatus.ObjectiveBound => Termination.Infeasible,
            HighsStatus.Unbounded or HighsStatus.UnboundedOrInfeasible => Termination.Unbounded,
            HighsStatus.TimeLimit or HighsStatus.Interrupt => monitor.StopReason,
            HighsStatus.SolutionLimit => Termination.NodeLimit,
            _ => Termination.Failed,
        };
        if (termination is Termination.Infeasible or Termination.Unbounded or Termination.Failed)
        {
            return new Solution(termination, termination == Termination.Infeasible ? double.PositiveInfinity : double.NegativeInfinity);
        }

        double objective = highs.Info("objective_function_value"u8) ?? double.PositiveInfinity;
        double? bound = isMixedInteger ? highs.Info("mip_dual_bound"u8) : termination == Termination.Optimal ? objective : null;
        return highs.HasSolution
            ? new Solution(termination, highs.Values(), objective, Math.Min(bound ?? double.NegativeInfinity, objective))
            : new Solution(termination, bound is < double.PositiveInfinity ? bound.Value : double.NegativeInfinity);
    }
}
