using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

public class UtilityTargeterTests
{
    [Test]
    public void A_credit_is_taken_as_far_as_the_temperatures_allow()
    {
        PeriodTarget target = Target(Served().Hot("H", 200, 50, 2).ColdUtility("Raised", 140, 140, -30));
        Assert.That((target.Utilities["Raised"], target.Utilities["Water"], target.Cost), Is.EqualTo((100.0, 200.0, -1000.0)));
        Assert.That(target.Pinches, Is.EqualTo(new Pinch[] { new(150, 140) }));
    }

    [Test]
    public void Prices_that_pay_for_burning_heat_are_refused() => Assert.That(
        () => Target(Served().Hot("H", 200, 50, 2).ColdUtility("Raised", 140, 140, -130)),
        Throws.TypeOf<ProblemException>().With.Message.Contains("'Steam' at 100 and 'Raised' at -130"));

    [Test]
    public void Free_utilities_are_still_used_as_little_as_possible() => Assert.That(
        Target(new ProblemBuilder(10).Hot("H", 150, 50, 1).Cold("C", 40, 160, 1).HotUtility("Steam", 300, 300, 0).ColdUtility("Water", 10, 20, 0)).Utilities.Values,
        Is.EqualTo(new[] { 20, 0 }));

    [Test]
    public void Twin_utilities_go_by_name() => Assert.That(
        Target(Served().Cold("C", 40, 160, 1).HotUtility("Boiler", 300, 300, 100)).Utilities["Boiler"], Is.EqualTo(120));

    [Test]
    public void A_utility_serves_only_in_its_periods()
    {
        Problem problem = Served().Add(new Utility("Solar", StreamKind.Hot, 200, 200, 1, periods: ["Day"]))
            .Period("Day", duration: 3).Cold("C", 40, 140, 1).Period("Night").Cold("C", 40, 140, 1).Build();
        UtilityTargets targets = UtilityTargeter.Target(problem);
        Assert.That(targets.Periods.Select(period => period.Cost), Is.EqualTo(new[] { 100, 10_000 }));
        Assert.That(targets.Periods[1].Utilities.Keys, Is.EqualTo(new[] { "Steam", "Water" }));
        Assert.That(targets.AnnualCost, Is.EqualTo(2575));
    }

    [Test]
    public void A_soft_target_gives_just_the_heat_that_is_wanted()
    {
        PeriodTarget target = Target(Served().Add(Stream.FromTargetRange("Flue", 280, 100, 280, 2)).Cold("C", 40, 140, 1));
        Assert.That((target.Outlets["Flue"], target.Cost), Is.EqualTo((230.0, 0.0)));
    }

    [Test]
    public void A_soft_target_that_nobody_wants_leaves_its_stream_alone()
    {
        PeriodTarget target = Target(Served().Add(Stream.FromTargetRange("Flue", 280, 100, 280, 2)));
        Assert.That(target.Outlets["Flue"], Is.EqualTo(280));
        Assert.That(target.Subnetworks, Is.Empty);
    }

    [Test]
    public void A_tiny_load_beside_a_huge_one_keeps_its_digits() => Assert.That(
        Target(Served().Hot("H", 150, 50, 1e6 / 3).Cold("C", 150, 160, 1e-4 / 3)).Utilities["Steam"], Is.EqualTo(1e-3 / 3).Within(1e-10).Percent);

    [Test]
    public void A_period_in_which_nothing_flows_costs_nothing()
    {
        PeriodTarget target = Target(Served().Period("Stop").Hot("H", 100, 50, 0).Period("Run").Hot("H", 100, 50, 1));
        Assert.That((target.IsFeasible, target.Cost, target.Subnetworks.Length), Is.EqualTo((true, 0.0, 0)));
    }

    [Test]
    public void A_stream_too_hot_for_the_steam_is_named()
    {
        Shortfall shortfall = Target(Served().Cold("C", 200, 320, 2).Hot("H", 100, 50, 1)).Shortfalls.Single();
        Assert.That((shortfall.Stream, shortfall.Heat, shortfall.Temperatures, shortfall.UtilityTemperature), Is.EqualTo(("C", 60.0, new ValueRange(290, 320), 330.0)));
    }

    [Test]
    public void A_forbidden_match_that_leaves_no_answer_is_blamed() =>
        Assert.That(Target(Served().Cold("C", 100, 120, 2).Forbid("Steam", "C")).Message, Does.Contain("40 kW of stream 'C'").And.Contain("forbidden"));

    [Test]
    public void Threads_change_nothing()
    {
        Problem problem = (RandomProblems.Everything with { Streams = (20, 20), Periods = (300, 300), ForbiddenPairs = false }).Make(1);
        IEnumerable<double> Costs(int threads) => UtilityTargeter.Target(problem, new() { Threads = threads }).Periods.Select(period => period.Cost);
        Assert.That(Costs(2), Is.EqualTo(Costs(1)));
    }

    [Test]
    public async Task Cancelling_is_a_result()
    {
        UtilityTargets targets = await UtilityTargeter.TargetAsync(RandomProblems.Plain.Make(1), null, new CancellationToken(canceled: true));
        Assert.That((targets.IsFeasible, targets.StopReason), Is.EqualTo((false, StopReason.Cancelled)));
    }

    private static ProblemBuilder Served() => new ProblemBuilder(10).HotUtility("Steam", 300, 300, 100).ColdUtility("Water", 10, 20, 10);

    private static PeriodTarget Target(ProblemBuilder builder) => UtilityTargeter.Target(builder.Build()).Periods[0];
}
