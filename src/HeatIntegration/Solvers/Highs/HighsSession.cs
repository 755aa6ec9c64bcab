namespace HeatIntegration.Solvers.Highs;

/// <summary>A linear program keeps its instance, and so its basis, between solves. A mixed-integer one has nothing worth keeping.</summary>
internal sealed class HighsSession(HighsLibrary library, LinearModel original) : ISolverSession
{
    private readonly EditableModel model = new(original);
    private HighsInstance? linear;
    private bool isDisposed;

    public void SetVariableBounds(int variable, double lower, double upper)
    {
        model.SetVariableBounds(variable, lower, upper);
        UnloadIfRefused(linear?.TryChangeVariableBounds(variable, lower, upper));
    }

    public void SetConstraintBounds(int constraint, double lower, double upper)
    {
        model.SetConstraintBounds(constraint, lower, upper);
        UnloadIfRefused(linear?.TryChangeConstraintBounds(constraint, lower, upper));
    }

    public void SetCost(int variable, double cost)
    {
        model.SetCost(variable, cost);
        UnloadIfRefused(linear?.TryChangeCost(variable, cost));
    }

    public Solution Solve(SolveSettings? settings = null, IProgress<SolverProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        settings ??= SolveSettings.Default;
        var solution = model.AnswerAtOnce(settings, cancellationToken)
            ?? Run(settings, new HighsMonitor(library, model.VariableCount, settings, progress, cancellationToken));
        return solution.Under(settings.Cutoff);
    }

    public void Dispose()
    {
        isDisposed = true;
        Unload();
    }

    private Solution Run(SolveSettings settings, HighsMonitor monitor)
    {
        if (model.IsMixedInteger)
        {
            return HighsMipRun.Solve(library, model.Snapshot(), settings, monitor);
        }

        linear ??= new HighsInstance(library, model.Snapshot());
        var solution = HighsRun.Solve(linear, isMixedInteger: false, settings, monitor);
        UnloadIfRefused(linear.IsLoaded);
        return solution;
    }

    private void UnloadIfRefused(bool? wasAccepted)
    {
        if (wasAccepted == false)
        {
            Unload();
        }
    }

    private void Unload()
    {
        linear?.Dispose();
        linear = null;
    }
}
