namespace HeatIntegration.Solvers;

/// <summary>A model with the changes that a session has made to it. Refuses a change that no solver should see.</summary>
internal sealed class EditableModel(LinearModel model)
{
    private Variable[]? variables;
    private Constraint[]? constraints;

    public int VariableCount => model.VariableCount;

    public bool IsMixedInteger => model.IntegerCount > 0;

    private Variable[] Variables => variables ??= [.. model.Variables];

    private Constraint[] Constraints => constraints ??= [.. model.Constraints];

    public void SetVariableBounds(int variable, double lower, double upper)
    {
        ModelRules.RequireIndex(variable, model.VariableCount);
        ModelRules.RequireBounds(lower, upper);
        Variables[variable] = Variables[variable] with { Lower = lower, Upper = upper };
    }

    public void SetConstraintBounds(int constraint, double lower, double upper)
    {
        ModelRules.RequireIndex(constraint, model.ConstraintCount);
        ModelRules.RequireBounds(lower, upper);
        Constraints[constraint] = Constraints[constraint] with { Lower = lower, Upper = upper };
    }

    public void SetCost(int variable, double cost)
    {
        ModelRules.RequireIndex(variable, model.VariableCount);
        ModelRules.RequireFinite(cost);
        Variables[variable] = Variables[variable] with { Cost = cost };
    }

    public LinearModel Snapshot() => variables is null && constraints is null ? model : model.With([.. Variables], [.. Constraints]);

    /// <summary>The answer where no solver need be asked: there is no time, or there are no variables. Otherwise null.</summary>
    public Solution? AnswerAtOnce(SolveSettings settings, CancellationToken token)
    {
        if (settings.Start is { } start && start.Count != VariableCount)
        {
            throw new ArgumentException($"The start has {start.Count} values, but the model has {VariableCount} variables.", nameof(settings));
        }

        if (token.IsCancellationRequested || settings.TimeLimit <= TimeSpan.Zero)
        {
            return new Solution(token.IsCancellationRequested ? Termination.Cancelled : Termination.TimeLimit);
        }

        return VariableCount > 0 ? null
            : Snapshot().Admits([]) ? new Solution(Termination.Optimal, [], 0, 0)
            : new Solution(Termination.Infeasible, double.PositiveInfinity);
    }
}
