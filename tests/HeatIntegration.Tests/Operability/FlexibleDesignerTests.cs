using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Networks;

namespace HeatIntegration.Tests.Operability;

internal sealed class FlexibleDesignerTests
{
    private static readonly DesignOptions Options = new() { Threads = 1, TimeLimit = TimeSpan.FromMinutes(5) };

    [Test]
    public void Example_1_is_enlarged_to_cover_its_uncertainty_and_no_further()
    {
        Problem problem = ProblemFile.Read(Path.Combine(CasePaths.Repository, "samples", "problems", "example1-uncertain.json")).Problem;
        NetworkDesign plain = Plain(problem);

        FlexibleDesign flexible = FlexibleDesigner.Design(plain, 1, Options);

        Network network = flexible.Design.Network!;
        Assert.That(flexible.IsReached, Is.True, flexible.Message);
        Assert.That(flexible.PlainFlexibility!.Index, Is.LessThan(1));
        Assert.That(flexible.Flexibility!.Index, Is.InRange(1, 1.05));
        Assert.That(NetworkChecker.Check(problem, network, plain.Matches.Targets), Has.Property("IsValid").True.And.Property("MeetsTargets").True);
        Assert.That(flexible.AddedPoints.Sum(point => point.AddedArea), Is.EqualTo(flexible.AddedArea!.Value).Within(1e-6));
        Assert.That(NetworkRater.Rate(problem.WithPeriods(Scatter(problem, 20)), network, Options).IsOperable, Is.True);

        foreach (Exchanger enlarged in network.Exchangers.Where(exchanger => exchanger.Area > 1.05 * plain.Network!.Exchangers.Where(old => (old.Hot, old.Cold) == (exchanger.Hot, exchanger.Cold)).Max(old => old.Area)))
        {
            Assert.That(FlexibilityAnalyzer.Analyze(problem, network.Changing(enlarged.Name, old => old.WithArea(old.Area * 0.95)), Options).Index, Is.LessThan(1), enlarged.Name);
        }
    }

    [Test]
    public void A_heater_grows_in_proportion_to_the_largest_flow()
    {
        FlexibleDesign flexible = FlexibleDesigner.Design(Plain(Heated(new(HeatCapacityFlow: new(-0.5, 0.5)))), 2, Options);

        Assert.That((flexible.IsReached, flexible.AddedUnits, flexible.AddedPoints.Single().Streams.Single().HeatCapacityFlow), Is.EqualTo((true, 0, 3.0)));
        Assert.That(flexible.Design.Network!.TotalArea, Is.EqualTo(3 * Math.Log(2)).Within(0.2).Percent);
    }

    [TestCase(2.0)]
    [TestCase(null)]
    public void A_heater_and_a_cooler_are_added_where_no_area_is_enough(double? film)
    {
        // The two streams balance exactly, so the plain design is one exchanger and nothing to trim with.
        Problem problem = new ProblemBuilder(10).HotUtility("S", 200, 200, 10, film).ColdUtility("W", 10, 20, 1, film).Cold("C", 30, 130, 2, film)
            .Add(Stream.FromHeatCapacityFlow("H", 150, 50, 2).WithFilmCoefficient(film).WithUncertainty(new(new(-5, 5)))).Build();

        FlexibleDesign flexible = FlexibleDesigner.Design(Plain(problem), 1, Options);

        Assert.That((flexible.IsReached, flexible.PlainFlexibility!.Index, flexible.AddedUnits), Is.EqualTo((true, 0.0, 2)), flexible.Message);
        Assert.That(flexible.Design.Check, Has.Property("IsValid").True.And.Property("MeetsTargets").True);
        Assert.That(flexible.Design.Network!.Exchangers.SelectMany(exchanger => exchanger.Loads.Keys), Has.All.EqualTo("P1"));
    }

    [Test]
    public void An_index_that_no_network_can_reach_is_a_result_with_its_reason()
    {
        FlexibleDesign flexible = FlexibleDesigner.Design(Plain(Heated(new(new(0, 60)))), 1, Options);

        Assert.That((flexible.IsReached, flexible.StopReason, flexible.Design.HasNetwork), Is.EqualTo((false, StopReason.Stalled, true)));
        Assert.That(flexible.Message, Does.Contain("the supply of 'C'"));
    }

    [Test]
    public async Task Cancelling_returns_the_plain_design()
    {
        NetworkDesign plain = Plain(Heated(new(new(-5, 5))));

        FlexibleDesign flexible = await FlexibleDesigner.DesignAsync(plain, 1, Options, cancellationToken: new(canceled: true));

        Assert.That((flexible.IsReached, flexible.StopReason, flexible.Design, flexible.Flexibility), Is.EqualTo((false, StopReason.Cancelled, plain, (Flexibility?)null)));
    }

    [TestCase(0)]
    [TestCase(11)]
    [TestCase(double.NaN)]
    public void An_index_out_of_range_is_refused(double index) =>
        Assert.That(() => FlexibleDesigner.Design(Plain(Heated(new(new(-5, 5)))), index), Throws.TypeOf<ProblemException>().With.Message.Contains("at most 10"));

    [Test]
    public void A_design_rates_no_dearer_at_its_own_periods_and_worse_with_half_the_area() => (RandomProblems.Plain with { Streams = (3, 4), FilmCoefficients = true }).Check(3, problem =>
    {
        NetworkDesign design = Plain(problem);
        double cost = design.Matches.Targets.AnnualCost;

        Rating own = NetworkRater.Rate(problem, design.Network!, Options), halved = NetworkRater.Rate(problem, design.Network!.WithAreasTimes(0.5), Options);

        Assert.That((own.IsOperable, own.Check!.IsValid), Is.EqualTo((true, true)));
        Assert.That(own.AnnualUtilityCost, Is.EqualTo(cost).Within(1e-3).Percent);
        Assert.That(halved.HoursMissed > 0 || halved.AnnualUtilityCost > cost * 1.001, Is.True);
    });

    private static NetworkDesign Plain(Problem problem) => NetworkDesigner.Design(Matcher.Match(UtilityTargeter.Target(problem), new() { Threads = 1 }), Options);

    private static Problem Heated(Uncertainty uncertainty) =>
        new ProblemBuilder(10).HotUtility("S", 200, 200, 1, 2).Add(Stream.FromHeatCapacityFlow("C", 100, 150, 2).WithFilmCoefficient(2).WithUncertainty(uncertainty)).Build();

    /// <summary>Corners and inner points, by turns, of 5 K and 10% around each period.</summary>
    private static IEnumerable<Period> Scatter(Problem problem, int each)
    {
        var random = new Random(1);
        double Draw(int point) => point % 2 == 0 ? (2 * random.Next(2)) - 1 : (2 * random.NextDouble()) - 1;
        Stream Move(Stream stream, int point) =>
            Stream.FromHeatCapacityFlow(stream.Name, stream.Supply + (5 * Draw(point)), stream.Target, stream.HeatCapacityFlow!.Value * (1 + (0.1 * Draw(point)))).WithFilmCoefficient(1);
        return problem.Periods.SelectMany(_ => Enumerable.Range(0, each), (period, point) => new Period($"{period.Name}/{point}", period.Streams.Select(stream => Move(stream, point))));
    }
}
