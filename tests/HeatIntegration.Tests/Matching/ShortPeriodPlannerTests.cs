using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Targeting;

namespace HeatIntegration.Tests.Matching;

public class ShortPeriodPlannerTests
{
    private static readonly RandomProblems Small = RandomProblems.Everything with { Streams = (3, 5), Periods = (2, 2), Isothermal = false, OwnApproaches = false };

    [Test]
    public async Task With_P1_short_example_1_needs_six_units_and_P1_costs_more()
    {
        Problem problem = ProblemFile.Read(CasePaths.Example(1)).Problem.WithShort("P1");
        MatchResult matches = Matcher.Match(UtilityTargeter.Target(problem), new() { Alternatives = 20 });
        Assert.That((matches.Count, matches.IsOptimal), Is.EqualTo((6, true)));
        Assert.That(matches.Alternatives, Is.Not.Empty);
        foreach (MatchSet set in matches.Alternatives)
        {
            ShortPeriodPlan plan = (await ShortPeriodPlanner.PlanAsync(matches.WithAlternative(set))).Single();
            TestContext.Out.WriteLine($"{string.Join(", ", set.Units)}: {plan.Cost}, adding {plan.AddedUnits.Length}");
            Assert.That(plan.Cost, Is.GreaterThan(770.555).And.EqualTo(BruteForce(problem, [.. set.Units.Select(unit => new StreamPair(unit.Hot, unit.Cold))])).Within(1e-6));
            Assert.That(plan.IsOptimal, Is.True);
        }
    }

    [Test]
    public void Cost_and_added_units_agree_with_brute_force() => Small.Check(60, whole =>
    {
        Problem problem = whole.WithShort("P1");
        StreamPair[] units = SomeUnits(problem);
        ShortPeriodPlan plan = Plan(problem, units).Single();
        Assert.That(plan.Cost, Is.EqualTo(BruteForce(problem, units)).Within(1e-4));
        Assert.That(plan.IsOptimal, Is.True);
        Assert.That(BruteForce(problem, units, plan.AddedUnits), Is.EqualTo(plan.Cost).Within(1e-4));
        foreach (StreamPair spared in plan.AddedUnits)
        {
            Assert.That(BruteForce(problem, units, plan.AddedUnits.Remove(spared)) ?? double.MaxValue, Is.GreaterThan(plan.Cost + 1e-6));
        }
    });

    [Test]
    public void Flows_place_all_heat_to_rounding() => (RandomProblems.Everything with { Streams = (2, 8), Periods = (3, 3) }).Check(60, whole =>
    {
        Problem problem = whole.WithShort("P1", "P3");
        foreach (ShortPeriodPlan plan in Plan(problem, SomeUnits(problem)))
        {
            Assert.That(plan.IsOptimal, Is.True);
            foreach (Stream side in plan.ProcessStreams.Concat(plan.UtilityStreams))
            {
                Assert.That(plan.Flows.Where(flow => flow.Hot == side.Name || flow.Cold == side.Name).Sum(flow => flow.Heat), Is.EqualTo(side.Duty).Within(1e-9).Percent);
            }
        }
    });

    [Test]
    public void Under_the_pairs_rule_a_pair_may_match_on_both_sides_of_a_pinch()
    {
        Problem problem = ProblemFile.Read(CasePaths.Example(1)).Problem.WithShort("P1");
        StreamPair[] units = [new("H1", "C1"), new("H1", "C2"), new("H2", "C2"), new("S", "C2"), new("H1", "W"), new("H2", "W")];
        Assert.That(Plan(problem, units, CountRule.Pairs).Single().Cost, Is.EqualTo(770.554).Within(1e-9));
        Assert.That(Plan(problem, units).Single().Cost, Is.GreaterThan(771));
    }

    [Test]
    public void Streams_that_no_other_period_has_get_one_heater_or_cooler_which_short_periods_share()
    {
        Problem problem = Running().Period("Start", isShort: true).Hot("X", 200, 50, 1).Cold("Y", 40, 240, 2).Period("Wash", isShort: true).Cold("Y", 40, 90, 1).Build();
        ImmutableArray<ShortPeriodPlan> plans = Plan(problem, [new("Steam", "C")]);
        Assert.That(plans[0].AddedUnits, Is.EqualTo(new StreamPair[] { new("Steam", "Y"), new("X", "Water") }));
        Assert.That(plans[1].AddedUnits, Is.EqualTo(new StreamPair[] { new("Steam", "Y") }));
        Assert.That(plans.Select(plan => plan.Cost), Is.EqualTo(new[] { 41_500, 5000 }));
    }

    [Test]
    public void An_existing_heater_is_preferred_to_a_new_one_of_the_same_price()
    {
        Problem problem = Running().HotUtility("Hotter", 500, 500, 100).Period("Start", isShort: true).Cold("C", 20, 100, 1).Build();
        Assert.That(Plan(problem, [new("Steam", "C")]).Single().AddedUnits, Is.Empty);
    }

    [Test]
    public void A_period_that_needs_a_process_unit_of_its_own_says_so()
    {
        ShortPeriodPlan plan = Plan(Running().Period("Start", isShort: true).Hot("X", 500, 400, 1).Cold("Y", 280, 320, 1).Build(), [new("Steam", "C")]).Single();
        Assert.That(plan.IsFeasible, Is.False);
        Assert.That(plan.Message, Does.Contain("30 kW of stream 'Y' between 290 and 320 C").And.Contain("is short"));
    }

    [Test]
    public void A_shutdown_costs_nothing()
    {
        ShortPeriodPlan plan = Plan(Running().Period("Stop", isShort: true).Build(), [new("Steam", "C")]).Single();
        Assert.That((plan.IsFeasible, plan.IsOptimal, plan.Cost), Is.EqualTo((true, true, 0.0)));
    }

    [Test]
    public void With_no_time_left_there_is_still_a_plan() => Small.Check(30, whole =>
    {
        Problem problem = whole.WithShort("P1");
        (ShortPeriodPlan hurried, ShortPeriodPlan best) = (Plan(problem, SomeUnits(problem), seconds: 0).Single(), Plan(problem, SomeUnits(problem)).Single());
        Assert.That(hurried.IsFeasible, Is.True);
        Assert.That(hurried.Cost, hurried.IsOptimal ? Is.EqualTo(best.Cost).Within(1e-6) : Is.AtLeast(best.Cost - 1e-6));
    });

    private static ProblemBuilder Running() =>
        new ProblemBuilder(10).HotUtility("Steam", 300, 300, 100).ColdUtility("Water", 10, 20, 10).Period("Run").Cold("C", 50, 100, 1);

    private static ImmutableArray<ShortPeriodPlan> Plan(Problem problem, StreamPair[] units, CountRule rule = CountRule.Units, double seconds = 60) =>
        ShortPeriodPlanner.Plan(UtilityTargeter.Target(problem), units, rule, new(), null, new Deadline(TimeSpan.FromSeconds(seconds)));

    /// <summary>One unit for most process pairs of the first period.</summary>
    private static StreamPair[] SomeUnits(Problem problem)
    {
        ILookup<StreamKind, string> names = problem.Periods[0].Streams.ToLookup(stream => stream.Kind, stream => stream.Name);
        return [.. names[StreamKind.Hot].SelectMany(_ => names[StreamKind.Cold], (hot, cold) => new StreamPair(hot, cold)).Where((_, index) => index % 3 != 2).Except(problem.ForbiddenMatches)];
    }

    /// <summary>Puts each process unit in each subnetwork of the short period in turn, and solves the full LP for every such placing.</summary>
    private static double? BruteForce(Problem problem, StreamPair[] units, ImmutableArray<StreamPair>? added = null)
    {
        PeriodTarget target = UtilityTargeter.Target(problem).Periods.Single(period => period.Period.IsShort);
        bool HasUtility(StreamPair pair) => problem.Utilities.Any(utility => utility.Name == pair.Hot || utility.Name == pair.Cold);
        int SubnetworkAt(double shifted) => target.Pinches.Count(pinch => pinch.Shifted > shifted);
        IEnumerable<ImmutableHashSet<(StreamPair, int)>> placings = [[]];
        foreach (StreamPair unit in units.Where(unit => !HasUtility(unit)))
        {
            Stream cold = target.Period.Streams.Single(stream => stream.Name == unit.Cold);
            (int first, int last) = (SubnetworkAt(cold.Target + (problem.MinApproach / 2)), SubnetworkAt(cold.Supply + (problem.MinApproach / 2)));
            placings = placings.SelectMany(_ => Enumerable.Range(first, last - first + 1), (placing, subnetwork) => placing.Add((unit, subnetwork)));
        }

        // The full LP lets a cold stream with a target range skip part of its curve, so each subnetwork is tried as its last.
        IEnumerable<ImmutableDictionary<string, int>> reaches = [ImmutableDictionary<string, int>.Empty];
        foreach (Stream soft in target.Period.Streams.Where(stream => stream is { Kind: StreamKind.Cold, TargetRange: not null }))
        {
            reaches = reaches.SelectMany(_ => Enumerable.Range(0, target.Pinches.Length + 1), (reach, subnetwork) => reach.Add(soft.Name, subnetwork));
        }

        return placings.SelectMany(_ => reaches, (placing, reach) => FullProgram.LeastCost(
            problem,
            target.Period,
            (pair, shifted) => SubnetworkAt(shifted) >= reach.GetValueOrDefault(pair.Cold)
                && (HasUtility(pair) ? units.Contains(pair) || added?.Contains(pair) != false : placing.Contains((pair, SubnetworkAt(shifted)))),
            (stream, shifted) => reach.TryGetValue(stream, out int last) && SubnetworkAt(shifted) > last)).Min();
    }
}
