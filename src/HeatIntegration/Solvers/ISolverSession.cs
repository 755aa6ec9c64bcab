namespace HeatIntegration.Solvers;

/// <summary>A loaded model that can be changed a little and solved again. Open, use and dispose of it on one thread.</summary>
public interface ISolverSession : IDisposable
{
    /// <summary>Changes a variable's bounds for every later solve.</summary>
    void SetVariableBounds(int variable, double lower, double upper);

    /// <summary>Changes a constraint's bounds for every later solve.</summary>
    void SetConstraintBounds(int constraint, double lower, double upper);

    /// <summary>Changes a variable's cost for every later solve.</summary>
    void SetCost(int variable, double cost);

    /// <summary>Minimises the model as it now stands. A limit or a cancellation returns the best so far and does not throw.</summary>
    /// <param name="settings">Limits and hints for this solve alone; null for none.</param>
    /// <param name="progress">Told of better solutions and bounds, on any thread, and never after the call returns.</param>
    /// <param name="cancellationToken">Ends the solve early.</param>
    Solution Solve(SolveSettings? settings = null, IProgress<SolverProgress>? progress = null, CancellationToken cancellationToken = default);
}
