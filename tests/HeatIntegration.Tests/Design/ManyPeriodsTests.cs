using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

/// <summary>Problems with more periods than a search works on at once.</summary>
public class ManyPeriodsTests
{
    private static readonly RandomProblems Plants =
        RandomProblems.Everything with { Streams = (3, 6), Periods = (1, 1), UtilityLevels = false };
    private static readonly DesignOptions ForCost = Brief with { Objective = DesignObjective.Cost, Threads = 2 };

    [Test]
    public void Every_period_meets_its_target_on_a_network_shaped_by_few() => Plants.Check(8, plant =>
    {
        Problem year = Hours(plant, 60);
        NetworkDesign design = DesignOf(year, Brief);
        design.OnTarget();

        Assert.That(design.ShapingPeriods, Is.Not.Empty.And.SubsetOf(year.Periods.Select(period => period.Name)).And.Length.LessThan(40));
    });

    [Test]
    public void A_design_for_cost_needs_no_matches_and_prices_every_period() => Plants.Check(8, plant =>
    {
        Problem year = Hours(plant, 100);
        NetworkDesign design = NetworkDesigner.Design(MatchResult.NotSought(UtilityTargeter.Target(year)), ForCost);
        design.Valid();
        SynthesisResult result = SynthesisResult.From(design);

        Assert.That((result.Outcome, result.Matches), Is.EqualTo((SynthesisOutcome.Answered, (MatchResult?)null)));
        Assert.That(result.Cost!.Periods, Has.Length.EqualTo(100));
    });

    [Test]
    public void Many_periods_cost_little_more_than_a_sample_of_them()
    {
        Problem plant = (Plants with { Streams = (5, 5) }).Make(3);
        double CostFor(int hours) =>
            SynthesisResult.From(DesignOf(Hours(plant, hours), ForCost with { Effort = 0.05 })).Cost!.TotalAnnualCost;

        Assert.That(CostFor(200), Is.AtMost(1.05 * CostFor(12)));
    }

    [Test]
    public void With_no_time_every_period_is_still_served()
    {
        NetworkDesign design = DesignOf(Hours(Plants.Make(1), 100), ForCost with { TimeLimit = TimeSpan.Zero });
        design.Valid();

        Assert.That(design.StopReason, Is.EqualTo(StopReason.TimeLimit));
    }

    [Test]
    public void Matching_on_a_few_periods_agrees_with_matching_on_all([Values] CountRule rule) => Plants.Check(8, plant =>
    {
        UtilityTargets targets = UtilityTargeter.Target(Hours(plant, 40));
        var options = new MatchOptions { Threads = 1, CountRule = rule, Effort = 0.01 };
        MatchResult onFew = Matcher.Match(targets, options);
        MatchResult onAll = Matcher.MatchAtOnce(targets, options, null, new(TimeSpan.MaxValue));

        Assert.That(onFew.LowerBound, Is.AtMost(onAll.Count));
        Assert.That(onFew.Count, Is.InRange(onAll.LowerBound, onAll.Count + 1));
        Assert.That(targets.Periods.All(target => FlowChecker.Accepts(target, onFew.Flows[target.Period.Name])));
    });

    [Test]
    public void A_rating_from_the_nearest_period_is_no_dearer_than_the_design() => Plants.Check(4, plant =>
    {
        Problem year = Hours(plant, 64);
        NetworkDesign design = DesignOf(year, ForCost);
        Network bare = new(
            design.Valid().Exchangers.Select(exchanger => exchanger.WithOperation(null, exchanger.BypassSide, null)),
            design.Network!.Pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To)));
        Rating rating = NetworkRater.Rate(year, bare);

        Assert.That(rating.HoursMissed, Is.Zero);
        Assert.That(rating.AnnualUtilityCost, Is.AtMost(SynthesisResult.From(design).Cost!.AnnualUtilityCost + 1));
    });

    /// <summary>Each stream's flow wanders by a fifth either way.</summary>
    private static Problem Hours(Problem plant, int count)
    {
        var random = new Random(count);
        Stream Varied(Stream stream, int index) =>
            plant.Scaled(0.8 + (0.4 * random.NextDouble())).Periods[0].Streams[index];
        return plant.WithPeriods(
            Enumerable.Range(1, count).Select(hour => new Period($"T{hour}", plant.Periods[0].Streams.Select(Varied))));
    }
}
