using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools.Tests;

/// <summary>HiGHS is run here too, because in this process the HiGHS inside OR-Tools is loaded beside ours.</summary>
[TestFixture(typeof(ScipSolver))]
[TestFixture(typeof(CbcSolver))]
[TestFixture(typeof(HighsSolver))]
public class ConformanceTests<TSolver>
    where TSolver : ISolver, new()
{
    [TestCaseSource(typeof(SolverCheck), nameof(SolverCheck.All))]
    public void Keeps_the_promise(SolverCheck check) => Assert.That(check.Run(new TSolver()), Is.Null);
}
