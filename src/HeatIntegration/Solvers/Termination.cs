namespace HeatIntegration.Solvers;

/// <summary>Why a solve ended. Whether it has a solution is another matter: see <see cref="Solution.HasSolution"/>.</summary>
public enum Termination
{
    /// <summary>The solution is within the asked gap of the bound.</summary>
    Optimal,

    /// <summary>There is no solution, or none below the cutoff.</summary>
    Infeasible,

    /// <summary>The objective has no least value.</summary>
    Unbounded,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The allowed nodes were searched.</summary>
    NodeLimit,

    /// <summary>The caller cancelled.</summary>
    Cancelled,

    /// <summary>The solver gave up, for numerical trouble or lack of memory.</summary>
    Failed,
}
