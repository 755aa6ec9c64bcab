using System.Diagnostics;
using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>A linear program stays loaded between solves. A mixed-integer one is loaded afresh by its search.</summary>
internal sealed class OrToolsSession : SolverSession
{
    private readonly string linearEngine;
    private readonly Func<IntegerSolve, Solution> search;
    private NativeModel? linear;

    private OrToolsSession(LinearModel model, string linearEngine, Func<IntegerSolve, Solution> search)
        : base(model)
    {
        (this.linearEngine, this.search) = (linearEngine, search);

        // A broken installation is to show on opening.
        NativeModel.Create(linearEngine).Dispose();
    }

    public static ISolverSession Open(LinearModel model, string linearEngine, Func<IntegerSolve, Solution> search) =>
        RescalingSession.Open(model, scaled => new OrToolsSession(scaled, linearEngine, search));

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

        long started = Stopwatch.GetTimestamp();
        var solution = Model.IntegerCount > 0
            ? new IntegerSolve(Model, settings, progress, cancellationToken).Supervise(search)
            : SolveLinear(settings.TimeLimit, cancellationToken);
        if (solution.Termination is not (Termination.Infeasible or Termination.Unbounded) || !Model.Variables.Any(HasOpenGain))
        {
            return solution;
        }

        // OR-Tools gives either word for "infeasible or unbounded". Any solution at all tells them apart.
        using var costless = new OrToolsSession(WithoutCosts(settings.Cutoff), linearEngine, search);
        var rest = new SolveSettings { TimeLimit = settings.TimeLimit - Stopwatch.GetElapsedTime(started), NodeLimit = settings.NodeLimit };
        var any = costless.Solve(rest, null, cancellationToken);
        return any.HasSolution ? new Solution(Termination.Unbounded)
            : any.Termination == Termination.Infeasible ? any
            : new Solution(any.Termination);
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

    private static bool HasOpenGain(Variable variable) =>
        variable.Cost != 0 && double.IsInfinity(variable.Cost > 0 ? variable.Lower : variable.Upper);

    private Solution SolveLinear(TimeSpan timeLimit, CancellationToken token)
    {
        linear ??= new NativeModel(linearEngine, Model);
        var solve = new LinearSolve(linear, timeLimit, token);
        var solution = solve.Run();
        if (solve.IsLeftRunning)
        {
            linear = null;
        }
        else if (solution.Termination is Termination.Cancelled or Termination.TimeLimit)
        {
            // SCIP's clock would run on into the next solve.
            Release();
        }

        return solution;
    }

    private LinearModel WithoutCosts(double? cutoff)
    {
        var builder = new LinearModelBuilder();
        foreach (var variable in Model.Variables)
        {
            builder.AddVariable(variable.Lower, variable.Upper, 0, variable.IsInteger);
        }

        for (int row = 0; row < Model.ConstraintCount; row++)
        {
            builder.AddConstraint(Model.Constraints[row].Lower, Model.Constraints[row].Upper, Model.TermsOf(row));
        }

        if (cutoff is { } limit && double.IsFinite(limit))
        {
            var costs = Model.Variables.Select((variable, index) => new Term(index, variable.Cost));
            builder.AddConstraint(double.NegativeInfinity, limit, costs);
        }

        return builder.Build();
    }
}
