using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

internal sealed class ProcessPinchTests
{
    private static readonly Pinch Process = new(90, 80);

    [Test]
    public void A_pinch_that_a_utility_makes_is_not_of_the_process()
    {
        PeriodTarget target = UtilityTargeter.Target(FourStreams().HotUtility("Low steam", 95, 95, 50).Build()).Periods[0];

        Assert.That(target.Pinches, Has.Length.EqualTo(2));
        Assert.That(target.ProcessPinches, Is.EqualTo([Process]));
    }

    [Test]
    public void Forbidden_matches_keep_the_process_pinch_and_have_a_price()
    {
        UtilityTargets free = UtilityTargeter.Target(FourStreams().Build());
        UtilityTargets bound = UtilityTargeter.Target(FourStreams().Forbid("H1", "C2").Build());

        Assert.That(bound.Periods[0].Pinches, Does.Not.Contain(Process));
        Assert.That(bound.Periods[0].ProcessPinches, Is.EqualTo([Process]));
        Assert.That(bound.CostOfForbiddenMatches, Is.EqualTo(bound.AnnualCost - free.AnnualCost).And.Positive);
        Assert.That(free.CostOfForbiddenMatches, Is.Null);
    }

    [Test]
    public void With_two_outer_utilities_every_pinch_is_of_the_process() =>
        (RandomProblems.Plain with { Segments = true, Isothermal = true }).Check(100, problem =>
        {
            foreach (PeriodTarget target in UtilityTargeter.Target(problem).Periods)
            {
                Assert.That(target.ProcessPinches, Is.SupersetOf(target.Pinches));
            }
        });

    private static ProblemBuilder FourStreams() => new ProblemBuilder(10)
        .Hot("H1", 170, 60, 3).Hot("H2", 150, 30, 1.5).Cold("C1", 20, 135, 2).Cold("C2", 80, 140, 4)
        .HotUtility("Steam", 200, 200, 100).ColdUtility("Water", 10, 15, 10);
}
