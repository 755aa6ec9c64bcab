using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting.Checking;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Tests.Targeting;

public class PlacementCheckTests
{
    private static readonly Problem Plant = new ProblemBuilder(minApproach: 10)
        .Period("P1").Hot("Product", 160, 60, heatCapacityFlow: 1).Cold("Feed", 50, 150, heatCapacityFlow: 1)
        .Build();

    [Test]
    public void Heat_that_just_fits_is_placed() => Assert.That(ErrorOf(Plant), Is.Zero.Within(1e-6));

    [Test]
    public void Heat_that_would_run_uphill_is_not() => Assert.That(ErrorOf(Plant.WithMinApproach(30)), Is.EqualTo(20).Within(1e-6));

    [Test]
    public void Flows_that_run_uphill_are_not_believed()
    {
        PlacementCheck check = CheckOf(Plant.WithMinApproach(30));
        Assert.That(check.ErrorOf(check.Cold[0].Select((heat, interval) => (0, 0, interval, heat))), Is.EqualTo(20).Within(1e-6));
    }

    [Test]
    public void Flows_between_a_forbidden_pair_are_not_believed()
    {
        PlacementCheck check = CheckOf(new(Plant.Data with { ForbiddenMatches = [new("Product", "Feed")] }));
        Assert.That(check.ErrorOf(check.Cold[0].Select((heat, interval) => (0, 0, interval, heat))), Is.EqualTo(100).Within(1e-6));
    }

    private static PlacementCheck CheckOf(Problem problem) => new(problem, problem.Periods[0].Streams.Select(stream => (stream, false)));

    private static double ErrorOf(Problem problem)
    {
        PlacementCheck check = CheckOf(problem);
        var router = new HeatRouter(check.Hot, check.Cold, (hot, cold, _) => check.Allows(hot, cold));
        router.Route(new Deadline(TimeSpan.MaxValue));
        return check.ErrorOf(router.Flows);
    }
}
