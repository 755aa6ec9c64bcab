using static HeatIntegration.Solvers.Conformance.KnownModels;

namespace HeatIntegration.Solvers.Conformance;

/// <summary>What a back end must do with linear programs and with sessions.</summary>
internal static class LinearChecks
{
    public static Action<ISolver>[] All =>
    [
        FindsTheOptimumOfALinearProgram, TakesFreeVariablesRangesAndEmptyRows, TellsInfeasibleFromUnbounded, SolvesModelsWithoutRowsOrVariables,
        SolvesAgainAfterEachChange, RecoversFromAnInfeasibleChange, KeepsSessionsApart, KeepsSmallCoefficients,
    ];

    private static void FindsTheOptimumOfALinearProgram(ISolver solver) => Expect.Optimum(Workshop(), solver.Solve(Workshop()), -36);

    private static void TakesFreeVariablesRangesAndEmptyRows(ISolver solver)
    {
        var builder = new LinearModelBuilder();
        int free = builder.AddVariable(-Open, Open, 1);
        int negative = builder.AddVariable(-Open, -1, -2);
        int constant = builder.AddVariable(3, 3, 1);
        builder.AddConstraint(-7, 5, [new Term(free, 1), new Term(negative, -1)]);
        builder.AddConstraint(-Open, Open, [new Term(free, 1), new Term(constant, 1)]);
        builder.AddConstraint(-1, 1, []);
        var model = builder.Build();
        Expect.Optimum(model, solver.Solve(model), -3);
    }

    private static void TellsInfeasibleFromUnbounded(ISolver solver)
    {
        Expect.Nothing(solver.Solve(Single(1, isInteger: false, -5, -1)), Termination.Infeasible);
        Expect.Ends(solver.Solve(Single(-1, isInteger: false, 1, Open)), Termination.Unbounded);
    }

    private static void SolvesModelsWithoutRowsOrVariables(ISolver solver)
    {
        var rowless = new LinearModelBuilder();
        Expect.Objective(solver.Solve(rowless.Build()), 0);
        rowless.AddVariable(2, 5, 3);
        Expect.Objective(solver.Solve(rowless.Build()), 6);

        var impossible = new LinearModelBuilder();
        impossible.AddConstraint(1, 2, []);
        Expect.Nothing(solver.Solve(impossible.Build()), Termination.Infeasible);
    }

    private static void SolvesAgainAfterEachChange(ISolver solver)
    {
        using var session = solver.Open(Workshop());
        Expect.Objective(session.Solve(), -36);
        session.SetVariableBounds(0, 0, 1);
        Expect.Objective(session.Solve(), -33);
        session.SetConstraintBounds(0, -Open, 4);
        Expect.Objective(session.Solve(), -13);
        session.SetCost(1, 1);
        Expect.Objective(session.Solve(), -3);
    }

    private static void RecoversFromAnInfeasibleChange(ISolver solver)
    {
        using var session = solver.Open(Workshop());
        session.SetVariableBounds(1, 7, 8);
        Expect.Nothing(session.Solve(), Termination.Infeasible);
        session.SetVariableBounds(1, 3, 2);
        Expect.Nothing(session.Solve(), Termination.Infeasible);
        session.SetVariableBounds(1, 0, Open);
        Expect.Objective(session.Solve(), -36);
    }

    private static void KeepsSmallCoefficients(ISolver solver)
    {
        foreach (double small in new[] { 1e-9, 1e-12 })
        {
            foreach (bool isInteger in new[] { false, true })
            {
                var builder = new LinearModelBuilder();
                int free = builder.AddVariable(0, 1);
                int priced = builder.AddVariable(0, 10, 1, isInteger);
                builder.AddConstraint(5, Open, [new Term(free, small), new Term(priced, 1)]);
                using var session = solver.Open(builder.Build());
                Expect.Objective(session.Solve(), 5);
                session.SetVariableBounds(free, 0, 2 / small);
                Expect.Objective(session.Solve(), 3);
                session.SetConstraintBounds(0, 11, Open);
                Expect.Objective(session.Solve(), 9);
            }
        }
    }

    private static void KeepsSessionsApart(ISolver solver)
    {
        var model = Workshop();
        using var changed = solver.Open(model);
        using var untouched = solver.Open(model);
        changed.SetCost(1, 0);
        Expect.Objective(changed.Solve(), -12);
        Expect.Objective(untouched.Solve(), -36);
    }
}
