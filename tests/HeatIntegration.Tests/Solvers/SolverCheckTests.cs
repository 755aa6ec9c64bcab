using HeatIntegration.Solvers;

namespace HeatIntegration.Tests.Solvers;

public class SolverCheckTests
{
    [TestCaseSource(typeof(FaultySolver), nameof(FaultySolver.All))]
    public void The_suite_catches_a_solver_that(FaultySolver solver) =>
        Assert.That(SolverCheck.All.Select(check => check.Run(solver)).FirstOrDefault(failure => failure is not null), Does.StartWith($"{solver.Name} fails "));
}
