using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

internal sealed class RealUtilityTests
{
    private static readonly Utility Steam = new("Steam", StreamKind.Hot, 200, 200, 100);

    [Test]
    public void A_period_has_its_own_price_and_pays_for_its_carbon()
    {
        Utility steam = Steam.WithEmissions(200).WithFiguresIn("Winter", new(cost: 150, emissions: 300));

        UtilityTargets targets = UtilityTargeter.Target(Heating(steam).CarbonPrice(50).Build());

        Assert.That(targets.Periods.Select(period => period.Cost), Is.EqualTo([500 * (100 + 80.0), 500 * (150 + 120)]).Within(1e-6));
        UtilityBill bill = UtilityBill.Of(targets);
        Assert.That(bill.Utilities[0].Energy, Is.EqualTo(4000).Within(1e-9));
        Assert.That(bill.Emissions, Is.EqualTo(1000).Within(1e-9));
        Assert.That(bill.AnnualCost, Is.EqualTo(targets.AnnualCost).Within(1e-6));
    }

    [Test]
    public void A_dearer_utility_takes_over_at_a_capacity()
    {
        Problem problem = Heating(Steam.WithFiguresIn("Winter", new(capacity: 120))).HotUtility("Oil", 260, 260, 150).Build();

        Assert.That(UtilityTargeter.Target(problem).Periods.Select(period => period.Utilities["Oil"]), Is.EqualTo([0.0, 380]).Within(1e-9));
    }

    [Test]
    public void A_capacity_that_falls_short_says_by_how_much()
    {
        UtilityTargets targets = UtilityTargeter.Target(Heating(Steam.WithFiguresIn("Winter", new(capacity: 120))).Build());

        Assert.That(targets.Periods[1].CapacityShortfalls.Single().Needed, Is.EqualTo(500).Within(1e-9));
        Assert.That(targets.Message, Does.StartWith("Period 'Winter': the capacity of 'Steam', 120 kW, is 380 kW too small."));
    }

    [Test]
    public void A_capacity_is_not_blamed_for_heat_that_is_out_of_reach()
    {
        Utility tepid = new Utility("Steam", StreamKind.Hot, 90, 90, 1).WithCapacity(400);

        PeriodTarget target = UtilityTargeter.Target(Heating(tepid).Build()).Periods[0];

        Assert.That(target.Shortfalls, Is.Not.Empty);
        Assert.That(target.CapacityShortfalls, Is.Empty);
    }

    [TestCase(false)]
    [TestCase(true)]
    public void A_network_with_a_utility_for_each_period_is_checked_on_the_one(bool isPiped)
    {
        NetworkBuilder builder = new NetworkBuilder()
            .Exchanger("E1", "Steam (Summer)", "Feed", loads: [("Summer", 500)])
            .Exchanger("E2", "Steam (Winter)", "Feed", loads: [("Winter", 500)])
            .Route("Feed", "E1", "E2");
        Network network = (isPiped ? builder.Route("Steam (Winter)", "E2") : builder).Build();

        NetworkCheck check = NetworkChecker.Check(Heating(Steam.WithFiguresIn("Winter", new(cost: 150))).Build(), network);

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.Simulation.Periods.Select(period => period.UtilityCost), Is.EqualTo([50_000.0, 75_000]));
    }

    private static ProblemBuilder Heating(Utility utility) => new ProblemBuilder(10).HoursPerYear(8000).Add(utility)
        .Period("Summer").Cold("Feed", 50, 100, 10)
        .Period("Winter").Cold("Feed", 50, 100, 10);
}
