namespace HeatIntegration.Solvers;

/// <summary>The part of a session that is the same for every back end. Derive from it and write <see cref="Run"/>.</summary>
/// <remarks>
/// It refuses bad arguments, keeps the changed model, applies the cutoff, and answers by itself where there is no time or no variable.
/// A back end that can re-solve without rebuilding also overrides the three setters.
/// </remarks>
public abstract class SolverSession : ISolverSession
{
    private readonly LinearModel opened;
    private Variable[]? variables;
    private Constraint[]? constraints;
    private LinearModel? current;
    private bool isDisposed;

    /// <summary>Starts a session on a model.</summary>
    protected SolverSession(LinearModel model) => current = opened = model ?? throw new ArgumentNullException(nameof(model));

    /// <summary>The model with every change so far. It is copied when first read after a change.</summary>
    protected LinearModel Model => current ??= opened.With([.. Variables], [.. Constraints]);

    private Variable[] Variables => variables ??= [.. opened.Variables];

    private Constraint[] Constraints => constraints ??= [.. opened.Constraints];

    /// <inheritdoc/>
    public virtual void SetVariableBounds(int variable, double lower, double upper)
    {
        ModelRules.RequireIndex(variable, opened.VariableCount);
        ModelRules.RequireBounds(lower, upper);
        Variables[variable] = Variables[variable] with { Lower = lower, Upper = upper };
        current = null;
    }

    /// <inheritdoc/>
    public virtual void SetConstraintBounds(int constraint, double lower, double upper)
    {
        ModelRules.RequireIndex(constraint, opened.ConstraintCount);
        ModelRules.RequireBounds(lower, upper);
        Constraints[constraint] = Constraints[constraint] with { Lower = lower, Upper = upper };
        current = null;
    }

    /// <inheritdoc/>
    public virtual void SetCost(int variable, double cost)
    {
        ModelRules.RequireIndex(variable, opened.VariableCount);
        ModelRules.RequireFinite(cost);
        Variables[variable] = Variables[variable] with { Cost = cost };
        current = null;
    }

    /// <inheritdoc/>
    public Solution Solve(SolveSettings? settings = null, IProgress<SolverProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        settings ??= SolveSettings.Default;
        if (settings.Start is { } start && start.Count != opened.VariableCount)
        {
            throw new ArgumentException($"The start has {start.Count} values, but the model has {opened.VariableCount} variables.", nameof(settings));
        }

        return (AnswerAtOnce(settings, cancellationToken) ?? Run(settings, progress, cancellationToken)).Under(settings.Cutoff);
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        isDisposed = true;
        Release();
        GC.SuppressFinalize(this);
    }

    /// <summary>Minimises <see cref="Model"/>, which has at least one variable. Only the time limit and the cancellation must be obeyed.</summary>
    protected abstract Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken);

    /// <summary>Frees what the back end holds. It may be called more than once.</summary>
    protected virtual void Release()
    {
    }

    private Solution? AnswerAtOnce(SolveSettings settings, CancellationToken token) =>
        token.IsCancellationRequested ? new Solution(Termination.Cancelled)
        : settings.TimeLimit <= TimeSpan.Zero ? new Solution(Termination.TimeLimit)
        : opened.VariableCount > 0 ? null
        : Model.Admits([]) ? new Solution(Termination.Optimal, [], 0, 0)
        : new Solution(Termination.Infeasible, double.PositiveInfinity);
}
