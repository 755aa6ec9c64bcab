using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>The CBC solver of Google.OrTools, with CLP for linear programs, run in this process. Safe to share between threads.</summary>
/// <remarks>
/// CBC keeps global state, so mixed-integer solves take turns. It takes no node limit and no seed. It cannot be interrupted:
/// a cancelled call returns at once, but the solve runs on in the background for a while, and the next one waits for it.
/// </remarks>
public sealed class CbcSolver : ISolver
{
    /// <inheritdoc/>
    public string Name => "CBC";

    /// <inheritdoc/>
    public ISolverSession Open(LinearModel model) => OrToolsSession.Open(model, "CLP", CbcSearch.Run);
}
