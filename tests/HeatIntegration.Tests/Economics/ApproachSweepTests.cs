using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Files;

namespace HeatIntegration.Tests.Economics;

public class ApproachSweepTests
{
    [Test]
    public void The_best_point_is_where_energy_and_area_balance()
    {
        // Recovery needs 2 x 10 x (100 - approach) / approach m2 at 110 each, and each kelvin costs 1100: the sum is least near 14 K.
        SweepResult sweep = ApproachSweep.Run(Parallel(perArea: 110).Build());
        Assert.That(sweep.Best!.MinApproach, Is.EqualTo(14));
        Assert.That(sweep.Best.TotalAnnualCost, Is.EqualTo(sweep.Points.Min(point => point.TotalAnnualCost)));
        Assert.That((sweep.Best.HotUtility, sweep.Best.ColdUtility, sweep.Best.Units), Is.EqualTo((140.0, 140.0, 3)));
        Assert.That(sweep.Points.Select(point => point.MinApproach), Is.Ordered.And.Unique);
    }

    [Test]
    public void The_sweep_goes_on_past_an_end_that_is_cheapest()
    {
        Assert.That(ApproachSweep.Run(Parallel(perArea: 0.001).Build()).Best!.MinApproach, Is.EqualTo(0.1));
        Assert.That(ApproachSweep.Run(Parallel(perArea: 4000).Build()).Best!.MinApproach, Is.GreaterThan(50));
    }

    [Test]
    public void Approaches_with_no_answer_or_no_finite_area_are_kept_and_explained()
    {
        SweepResult sweep = ApproachSweep.Run(Parallel(100).ExchangerApproach(5).Build(), new() { Approaches = [400, 2, 0, 2] });
        Assert.That(sweep.Points.Select(point => (point.MinApproach, point.IsFeasible)), Is.EqualTo(new[] { (0.0, true), (2, true), (400, false) }));
        Assert.That(sweep.Points[0].Message, Does.Contain("touch"));
        Assert.That(sweep.Points[2].Message, Does.Contain("stream 'C'"));
        Assert.That(sweep.Best, Is.SameAs(sweep.Points[1]));
    }

    [Test]
    public void Without_cost_data_there_are_utilities_and_units_but_no_best()
    {
        SweepResult sweep = ApproachSweep.Run(ProblemFile.Read(CasePaths.Example(1)).Problem);
        SweepPoint own = sweep.Points.Single(point => point.MinApproach == 10);
        Assert.That(own.HotUtility, Is.EqualTo((338.4 + 1602.128 + 10) / 3).Within(1e-9));
        Assert.That(own.Units, Is.EqualTo(6));
        Assert.That(sweep.Best, Is.Null);
        Assert.That(sweep.Message, Does.Contain("cost law"));
    }

    [Test]
    public void Utility_cost_never_falls_as_the_approach_grows() => RandomProblems.Everything.Check(20, problem =>
    {
        double?[] costs = [.. ApproachSweep.Run(problem).Points.Where(point => point.IsFeasible).Select(point => point.UtilityCost)];
        Assert.That(costs.Zip(costs.Skip(1), (closer, wider) => wider - closer), Is.Not.Empty.And.All.AtLeast(-1e-6));
    });

    [Test]
    public void A_credit_that_only_a_closer_approach_makes_unbounded_spoils_only_those_points()
    {
        SweepResult sweep = ApproachSweep.Run(Parallel(100).ColdUtility("Export", 395, 395, -200, 1).Build(), new() { Approaches = [2, 10] });
        Assert.That(sweep.Points.Select(point => point.IsFeasible), Is.EqualTo(new[] { false, true }));
    }

    [Test]
    public async Task Cancelling_is_a_result()
    {
        SweepResult sweep = await ApproachSweep.RunAsync(Parallel(100).Build(), cancellationToken: new CancellationToken(canceled: true));
        Assert.That((sweep.StopReason, sweep.Points.Length), Is.EqualTo((StopReason.Cancelled, 0)));
    }

    [Test]
    public void A_negative_approach_is_refused() => Assert.That(() => new SweepOptions { Approaches = [5, -1] }, Throws.TypeOf<ArgumentOutOfRangeException>());

    private static ProblemBuilder Parallel(double perArea) => new ProblemBuilder(10).Hot("H", 200, 100, 10, 1).Cold("C", 100, 200, 10, 1)
        .HotUtility("Steam", 400, 400, 100, 1).ColdUtility("Water", -100, -100, 10, 1).ExchangerCost(0, perArea, 1);
}
