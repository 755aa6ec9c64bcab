using HeatIntegration.Solvers;

namespace HeatIntegration.Tests.Solvers;

/// <summary>A back end that solves with HiGHS and then spoils the answer.</summary>
public sealed class FaultySolver(string name, Func<LinearModel, Solution, Solution> spoil) : ISolver
{
    private int solves;

    /// <summary>Those that give up, and those whose claims the library can refute.</summary>
    public static IEnumerable<FaultySolver> All =>
    [
        new("times out", (_, _) => new(Termination.TimeLimit)),
        new("fails", (_, _) => new(Termination.Failed)),
        new("says infeasible", (_, _) => new(Termination.Infeasible, double.PositiveInfinity)),
        new("says unbounded", (_, _) => new(Termination.Unbounded)),
        new("says optimal without values", (_, _) => new(Termination.Optimal)),
        new("returns zeros", (model, _) => new(Termination.Optimal, [.. new double[model.VariableCount]], 0, 0)),
        new("returns too few values", (_, _) => new(Termination.Optimal, [1], 1, 1)),
        new("returns NaN", (model, _) => new(Termination.Optimal, [.. model.Variables.Select(_ => double.NaN)], double.NaN, double.NaN)),
        new("switches every match off", (model, truth) => Changed(truth, (value, index) => model.Variables[index].IsInteger ? 0 : value)),
        new("halves every flow", (model, truth) => Changed(truth, (value, index) => model.Variables[index].IsInteger ? value : value / 2)),
        new("overstates its bound", (_, truth) => truth.HasSolution ? new(Termination.TimeLimit, truth.Values, truth.Objective, truth.Objective + 5) : truth),
    ];

    public string Name => name;

    public int Solves => solves;

    public ISolverSession Open(LinearModel model) => new Session(this, model);

    public override string ToString() => name;

    private static Solution Changed(Solution truth, Func<double, int, double> change) =>
        truth.HasSolution ? new(truth.Termination, [.. truth.Values.Select(change)], truth.Objective, truth.Bound) : truth;

    private Solution Solve(LinearModel model, SolveSettings settings, CancellationToken token)
    {
        Interlocked.Increment(ref solves);
        return spoil(model, new HighsSolver().Solve(model, settings, null, token));
    }

    private sealed class Session(FaultySolver solver, LinearModel model) : SolverSession(model)
    {
        protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken) =>
            solver.Solve(Model, settings, cancellationToken);
    }
}
