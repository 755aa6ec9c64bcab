using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>The SCIP solver of Google.OrTools, run in this process. Safe to share between threads; each solve uses one core.</summary>
public sealed class ScipSolver : ISolver
{
    /// <inheritdoc/>
    public string Name => "SCIP";

    /// <inheritdoc/>
    public ISolverSession Open(LinearModel model) => OrToolsSession.Open(model, "SCIP", ScipSearch.Run);
}
