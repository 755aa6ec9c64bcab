namespace HeatIntegration.Solvers;

/// <summary>Shorthand for any <see cref="ISolver"/>.</summary>
public static class SolverExtensions
{
    /// <summary>Opens a session, solves the model once and closes the session.</summary>
    public static Solution Solve(
        this ISolver solver,
        LinearModel model,
        SolveSettings? settings = null,
        IProgress<SolverProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        using var session = solver.Open(model);
        return session.Solve(settings, progress, cancellationToken);
    }
}
