using HeatIntegration.Networks;

namespace HeatIntegration.Reports;

/// <summary>Tells a period in which a network stands still from one for which it has no loads at all, where only its piping can be shown.</summary>
internal static class PeriodFlows
{
    public static bool HasFlows(this PeriodSimulation period) => period.Streams.IsEmpty || period.Pipes.Any(pipe => pipe.Share > 0);

    public static bool IsIdle(this PeriodSimulation period, ExchangerState state) => state.IsIdle && period.HasFlows();
}
