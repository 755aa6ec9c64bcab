using static HeatIntegration.Solvers.Conformance.KnownModels;

namespace HeatIntegration.Solvers.Conformance;

/// <summary>What a back end must do with mixed-integer programs that it can finish.</summary>
internal static class IntegerChecks
{
    public static Action<ISolver>[] All =>
    [
        FindsTheOptimaOfKnapsacks, KeepsIntegersWhole, SolvesAnIntegerProgramAgainAfterAChange, IsNotMisledByItsStart,
        ReturnsOnlyWhatIsBelowTheCutoff, ReportsOnlyTrueProgress, SolvesOnManyThreadsAtOnce,
        TellsAnInfeasibleIntegerProgramFromAnUnboundedOne,
    ];

    private static void FindsTheOptimaOfKnapsacks(ISolver solver)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            SolveKnapsack(solver, seed);
        }
    }

    private static void KeepsIntegersWhole(ISolver solver)
    {
        Expect.Objective(solver.Solve(Single(1, isInteger: true, 2.5, Open)), 3);
        Expect.Nothing(solver.Solve(Single(1, isInteger: true, 2.25, 2.75)), Termination.Infeasible);
    }

    private static void TellsAnInfeasibleIntegerProgramFromAnUnboundedOne(ISolver solver)
    {
        Expect.Ends(solver.Solve(Single(-1, isInteger: true, 1, Open)), Termination.Unbounded);
        Expect.Ends(solver.Solve(Single(-1, isInteger: true, 1, Open), new() { Cutoff = -5 }), Termination.Unbounded);
        Expect.Nothing(solver.Solve(Single(-1, isInteger: true, 1, 4), new() { Cutoff = -5 }), Termination.Infeasible);

        // The relaxation is unbounded either way. Whole numbers of threes and fives make 8, but not 7.
        foreach (var (sum, ending) in new[] { (8, Termination.Unbounded), (7, Termination.Infeasible) })
        {
            var model = new LinearModelBuilder();
            int threes = model.AddVariable(0, 9, isInteger: true);
            int fives = model.AddVariable(0, 9, isInteger: true);
            model.AddConstraint(sum, sum, [new Term(threes, 3), new Term(fives, 5)]);
            model.AddConstraint(0, Open, [new Term(model.AddVariable(0, Open, -1), 1), new Term(threes, -1)]);
            Expect.Ends(solver.Solve(model.Build()), ending);
        }
    }

    private static void SolvesAnIntegerProgramAgainAfterAChange(ISolver solver)
    {
        using var session = solver.Open(Single(1, isInteger: true, 2.5, 9.5));
        Expect.Objective(session.Solve(), 3);
        session.SetCost(0, -1);
        Expect.Objective(session.Solve(), -9);
        session.SetVariableBounds(0, 0, 6);
        Expect.Objective(session.Solve(), -6);
    }

    private static void IsNotMisledByItsStart(ISolver solver)
    {
        var (model, optimum) = Knapsack(5);
        foreach (double value in new[] { 0, 0.5, 1 })
        {
            Expect.Optimum(model, solver.Solve(model, new() { Start = [.. model.Variables.Select(_ => value)] }), optimum);
        }
    }

    private static void ReturnsOnlyWhatIsBelowTheCutoff(ISolver solver)
    {
        var (model, optimum) = Knapsack(6);
        Expect.Optimum(model, solver.Solve(model, new() { Cutoff = optimum + 0.5 }), optimum);
        var none = solver.Solve(model, new() { Cutoff = optimum - 0.5, Start = new double[model.VariableCount] });
        Expect.Nothing(none, Termination.Infeasible);
        Expect.AtMost(none.Bound, optimum - 0.5);
    }

    private static void ReportsOnlyTrueProgress(ISolver solver)
    {
        var (model, optimum) = Knapsack(7);
        var reports = new ProgressLog();
        Expect.Optimum(model, solver.Solve(model, null, reports), optimum);
        reports.ExpectTruthful(model, optimum);
    }

    private static void SolvesOnManyThreadsAtOnce(ISolver solver) =>
        Task.WaitAll(Enumerable.Range(0, 8).Select(seed => Task.Factory.StartNew(
            () => SolveKnapsack(solver, seed), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)).ToArray());

    private static void SolveKnapsack(ISolver solver, int seed)
    {
        var (model, optimum) = Knapsack(seed);
        Expect.Optimum(model, solver.Solve(model, new() { Seed = seed - 2 }), optimum);
    }
}
