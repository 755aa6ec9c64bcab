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

    [Test]
    public void A_small_coefficient_does_not_make_a_model_infeasible() =>
        Assert.That(SolveWith(1e-10).Objective, Is.EqualTo(1e10).Within(1e-6).Percent);

    [Test]
    public void One_too_small_to_scale_gives_the_answer_or_a_failure()
    {
        var solution = SolveWith(1e-18);
        Assert.That(solution.Termination == Termination.Failed || Math.Abs((solution.Objective / 1e18) - 1) < 1e-6);
    }

    private static Solution SolveWith(double small)
    {
        var model = new LinearModelBuilder();
        int large = model.AddVariable(0, double.PositiveInfinity, 1);
        model.AddConstraint(2, double.PositiveInfinity, [new Term(large, small), new Term(model.AddVariable(0, 1), 1)]);
        return new TSolver().Solve(model.Build());
    }
}
