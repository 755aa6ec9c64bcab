namespace HeatIntegration.Solvers.Highs;

/// <summary>A linear program keeps its instance, and so its basis, between solves. A mixed-integer one has nothing worth keeping.</summary>
internal sealed class HighsSession(HighsLibrary library, LinearModel model) : SolverSession(model)
{
    private readonly int variableCount = model.VariableCount;
    private readonly bool isMixedInteger = model.IntegerCount > 0;
    private HighsInstance? linear;

    public override void SetVariableBounds(int variable, double lower, double upper)
    {
        base.SetVariableBounds(variable, lower, upper);
        ReleaseIfRefused(linear?.TryChangeVariableBounds(variable, lower, upper));
    }

    public override void SetConstraintBounds(int constraint, double lower, double upper)
    {
        base.SetConstraintBounds(constraint, lower, upper);
        ReleaseIfRefused(linear?.TryChangeConstraintBounds(constraint, lower, upper));
    }

    public override void SetCost(int variable, double cost)
    {
        base.SetCost(variable, cost);
        ReleaseIfRefused(linear?.TryChangeCost(variable, cost));
    }

    protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken)
    {
        var monitor = new HighsMonitor(library, variableCount, settings, progress, cancellationToken);
        if (isMixedInteger)
        {
            return HighsMipRun.Solve(library, Model, settings, monitor);
        }

        linear ??= new HighsInstance(library, Model);
        var solution = HighsRun.Solve(linear, isMixedInteger: false, settings, monitor);
        ReleaseIfRefused(linear.IsLoaded);
        return solution;
    }

    protected override void Release()
    {
        linear?.Dispose();
        linear = null;
    }

    private void ReleaseIfRefused(bool? wasAccepted)
    {
        if (wasAccepted == false)
        {
            Release();
        }
    }
}
