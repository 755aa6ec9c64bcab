using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>A linear program stays loaded between solves. A mixed-integer one is loaded afresh by its search.</summary>
internal sealed class OrToolsSession : SolverSession
{
    private readonly string linearEngine;
    private readonly Func<IntegerSolve, Solution> search;
    private NativeModel? linear;

    public OrToolsSession(LinearModel model, string linearEngine, Func<IntegerSolve, Solution> search)
        : base(model)
    {
        (this.linearEngine, this.search) = (linearEngine, search);

        // A broken installation is to show on opening.
        NativeModel.Create(linearEngine).Dispose();
    }

    public override void SetVariableBounds(int variable, double lower, double upper)
    {
        base.SetVariableBounds(variable, lower, upper);
        KeptIfOrdered(lower, upper)?.SetVariableBounds(variable, lower, upper);
    }

    public override void SetConstraintBounds(int constraint, double lower, double upper)
    {
        base.SetConstraintBounds(constraint, lower, upper);
        KeptIfOrdered(lower, upper)?.SetConstraintBounds(constraint, lower, upper);
    }

    public override void SetCost(int variable, double cost)
    {
        base.SetCost(variable, cost);
        linear?.SetCost(variable, cost);
    }

    protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken)
    {
        if (Model.Variables.Any(variable => variable.Lower > variable.Upper) || Model.Constraints.Any(constraint => constraint.Lower > constraint.Upper))
        {
            return new Solution(Termination.Infeasible, double.PositiveInfinity);
        }

        if (Model.IntegerCount > 0)
        {
            return new IntegerSolve(Model, settings, progress, cancellationToken).Supervise(search);
        }

        linear ??= new NativeModel(linearEngine, Model);
        using var interruption = cancellationToken.Register(linear.Interrupt);
        var solution = linear.Solve(settings.TimeLimit);
        return solution.Termination switch
        {
            Termination.TimeLimit or Termination.Failed when cancellationToken.IsCancellationRequested => new Solution(Termination.Cancelled),
            Termination.Infeasible when IsFeasibleWithoutCosts(settings.TimeLimit) => new Solution(Termination.Unbounded),
            _ => solution,
        };
    }

    protected override void Release()
    {
        linear?.Dispose();
        linear = null;
    }

    // The native solvers take crossed bounds as an error, not as an infeasible model.
    private NativeModel? KeptIfOrdered(double lower, double upper)
    {
        if (lower > upper)
        {
            Release();
        }

        return linear;
    }

    // OR-Tools reports "infeasible or unbounded" as infeasible.
    private bool IsFeasibleWithoutCosts(TimeSpan timeLimit)
    {
        if (Model.Variables.All(variable => variable.Cost == 0 || double.IsFinite(variable.Cost > 0 ? variable.Lower : variable.Upper)))
        {
            return false;
        }

        using var costless = new NativeModel(linearEngine, Model);
        for (int variable = 0; variable < Model.VariableCount; variable++)
        {
            costless.SetCost(variable, 0);
        }

        return costless.Solve(timeLimit).HasSolution;
    }
}
