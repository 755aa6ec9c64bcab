using Google.OrTools.LinearSolver;
using HeatIntegration.Solvers;
using NativeConstraint = Google.OrTools.LinearSolver.Constraint;
using NativeVariable = Google.OrTools.LinearSolver.Variable;

namespace HeatIntegration.OrTools;

/// <summary>A model loaded into one of the solvers of OR-Tools.</summary>
internal sealed class NativeModel : IDisposable
{
    private readonly Solver solver;
    private readonly NativeVariable[] variables;
    private readonly NativeConstraint[] constraints;

    public NativeModel(string engine, LinearModel model, double? cutoff = null)
    {
        solver = Create(engine);
        variables = [.. model.Variables.Select(variable => solver.MakeVar(variable.Lower, variable.Upper, variable.IsInteger, ""))];
        constraints = [.. model.Constraints.Select((constraint, row) => AddRow(constraint.Lower, constraint.Upper, model.TermsOf(row)))];
        Term[] costs = [.. model.Variables.Select((variable, index) => new Term(index, variable.Cost)).Where(term => term.Coefficient != 0)];
        foreach (var (variable, cost) in costs)
        {
            SetCost(variable, cost);
        }

        // CLP fails on a model without a matrix.
        if (model.NonzeroCount == 0)
        {
            AddRow(double.NegativeInfinity, double.PositiveInfinity, [new Term(0, 1)]);
        }

        if (cutoff is < double.PositiveInfinity)
        {
            AddRow(double.NegativeInfinity, cutoff.Value, costs);
        }
    }

    /// <exception cref="SolverException">The native libraries are not there.</exception>
    public static Solver Create(string engine)
    {
        try
        {
            return Solver.CreateSolver(engine) ?? throw new SolverException($"This build of Google.OrTools has no {engine}. Use the package as published.");
        }
        catch (Exception fault) when (fault is TypeInitializationException or DllNotFoundException or BadImageFormatException)
        {
            throw new SolverException(
                "The native libraries of Google.OrTools cannot be loaded. Deploy the runtimes folder with the program, or publish it for this platform.", fault);
        }
    }

    public void SetVariableBounds(int variable, double lower, double upper) => variables[variable].SetBounds(lower, upper);

    public void SetConstraintBounds(int constraint, double lower, double upper) => constraints[constraint].SetBounds(lower, upper);

    public void SetCost(int variable, double cost) => solver.Objective().SetCoefficient(variables[variable], cost);

    /// <summary>Where the next solve starts from; null for nowhere.</summary>
    public void Hint(IReadOnlyList<double>? start) => solver.SetHint(start is null ? [] : new MPVariableVector(variables), [.. start ?? []]);

    public void Configure(string parameters) => solver.SetSolverSpecificParametersAsString(parameters);

    public void Interrupt() => solver.InterruptSolve();

    /// <summary>OR-Tools does not say which limit ended a solve, so any is given as <see cref="Termination.TimeLimit"/>.</summary>
    public Solution Solve(TimeSpan timeLimit, double? relativeGap = null)
    {
        using var parameters = new MPSolverParameters();
        if (relativeGap is { } gap)
        {
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
        }

        // To OR-Tools, zero is no limit.
        solver.SetTimeLimit((long)Math.Clamp(Math.Ceiling(timeLimit.TotalMilliseconds), 1, int.MaxValue));
        return solver.Solve(parameters) switch
        {
            Solver.ResultStatus.OPTIMAL => Read(Termination.Optimal, isMixedInteger: relativeGap is not null),
            Solver.ResultStatus.FEASIBLE when relativeGap is not null => Read(Termination.TimeLimit, isMixedInteger: true),
            Solver.ResultStatus.FEASIBLE or Solver.ResultStatus.NOT_SOLVED => new Solution(Termination.TimeLimit),
            Solver.ResultStatus.INFEASIBLE => new Solution(Termination.Infeasible, double.PositiveInfinity),
            Solver.ResultStatus.UNBOUNDED => new Solution(Termination.Unbounded),
            _ => new Solution(Termination.Failed),
        };
    }

    public long SearchedNodes() => solver.Nodes();

    public void Dispose() => solver.Dispose();

    private NativeConstraint AddRow(double lower, double upper, ReadOnlySpan<Term> terms)
    {
        var row = solver.MakeConstraint(lower, upper);
        foreach (var (variable, coefficient) in terms)
        {
            row.SetCoefficient(variables[variable], coefficient);
        }

        return row;
    }

    private Solution Read(Termination termination, bool isMixedInteger)
    {
        const double NativeInfinity = 1e20;
        double objective = solver.Objective().Value();
        double bound = isMixedInteger ? Math.Min(solver.Objective().BestBound(), objective) : objective;
        return new(termination, [.. variables.Select(variable => variable.SolutionValue())], objective, bound > -NativeInfinity ? bound : double.NegativeInfinity);
    }
}
