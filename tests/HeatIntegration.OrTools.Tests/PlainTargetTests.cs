using HeatIntegration.Domain;
using HeatIntegration.Matching;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.OrTools.Tests;

/// <summary>The transshipment LP on each back end, against the library's own program.</summary>
[TestFixture(typeof(ScipSolver))]
[TestFixture(typeof(CbcSolver))]
[TestFixture(typeof(HighsSolver))]
public class PlainTargetTests<TSolver>
    where TSolver : ISolver, new()
{
    private static readonly SynthesisOptions Plain = new() { Engine = MatchEngine.Plain, Solver = new TSolver() };

    [TestCase(false)]
    [TestCase(true)]
    public void The_loads_outlets_and_pinches_are_the_same(bool real) => (real ? RandomProblems.Engineered : RandomProblems.Everything)
        .Check(real ? 25 : 60, Compare);

    private static void Compare(Problem problem)
    {
        UtilityTargets plain = UtilityTargeter.Target(problem, Plain);
        Assert.That(plain.Message, Is.Null);
        Assert.That(plain.Warnings, Is.Empty);
        foreach ((PeriodTarget found, PeriodTarget expected) in plain.Periods.Zip(UtilityTargeter.Target(problem).Periods))
        {
            // SCIP keeps the least cost only to a relative tolerance while it breaks ties.
            Assert.That(found.Cost, Is.EqualTo(expected.Cost).Within(1e-5).Or.EqualTo(expected.Cost).Within(1e-5).Percent);
            Assert.That(found.Utilities.Values, Is.EqualTo(expected.Utilities.Values).Within(1e-4));
            Assert.That(found.Outlets.Values, Is.EqualTo(expected.Outlets.Values).Within(1e-5));
            Assert.That(found.Pinches.Select(pinch => pinch.Hot), Is.EqualTo(expected.Pinches.Select(pinch => pinch.Hot)).Within(1e-5));
        }
    }

    [Test]
    public void The_public_model_has_the_annual_cost_as_its_optimum() => RandomProblems.Engineered.Check(30, problem => Assert.That(
        new TSolver().Solve(TargetModelBuilder.Build(problem)).Objective,
        Is.EqualTo(UtilityTargeter.Target(problem).AnnualCost).Within(1e-4)));

    [Test]
    public void A_period_that_cannot_be_served_is_explained_alike()
    {
        Problem problem = new ProblemBuilder(minApproach: 10)
            .HotUtility("Steam", 120, 120, cost: 80)
            .Period("P1").Cold("Feed", 60, 170, heatCapacityFlow: 8)
            .Build();

        Assert.That(UtilityTargeter.Target(problem, Plain).Message, Is.Not.Null.And.EqualTo(UtilityTargeter.Target(problem).Message));
    }
}
