using HeatIntegration.Solvers;

namespace HeatIntegration.Execution;

/// <summary>The caller's solver, or a stand-in where that cannot be loaded. Safe to share between threads.</summary>
internal sealed class StandInSolver(ISolver preferred, Func<LinearModel, SolverException, ISolverSession> standIn) : ISolver
{
    private volatile SolverException? absence;

    /// <summary>For work that a solver only improves: every solve of the stand-in fails.</summary>
    public StandInSolver(ISolver preferred)
        : this(preferred, (model, _) => new FailingSession(model))
    {
    }

    public string Name => absence is null ? preferred.Name : $"the stand-in for {preferred.Name}";

    /// <summary>Whether the solver was asked for, and could not be loaded.</summary>
    public bool IsAbsent => absence is not null;

    public ISolverSession Open(LinearModel model)
    {
        try
        {
            return preferred.Open(model);
        }
        catch (SolverException missing)
        {
            absence = missing;
            return standIn(model, missing);
        }
    }

    /// <summary>A warning of what followed from the solver's absence, with the remedy; none unless it was missed.</summary>
    public string[] Warnings(string consequence) =>
        absence is { } missing ? [$"{preferred.Name} is not available, so {consequence}. {missing.Message}"] : [];

    private sealed class FailingSession(LinearModel model) : SolverSession(model)
    {
        protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken) =>
            new(Termination.Failed);
    }
}
