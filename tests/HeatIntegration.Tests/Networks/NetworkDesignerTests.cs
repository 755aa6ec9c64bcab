using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using static HeatIntegration.Tests.Networks.Designs;

namespace HeatIntegration.Tests.Networks;

public class NetworkDesignerTests
{
    /// <summary>Both hot streams reach the pinch at 100, so the cold one must split to meet them.</summary>
    private static Problem NeedsASplit { get; } = new ProblemBuilder(10)
        .Hot("H1", 200, 100, 2).Hot("H2", 200, 100, 3).Cold("C1", 90, 190, 6).HotUtility("Steam", 250, 250, 80).ColdUtility("Water", 10, 20, 10).Build();

    private static IEnumerable<string> EdgeCases => Directory.EnumerateFiles(CasePaths.Own("edge"), "*.json").Select(Path.GetFileName).OfType<string>().Except(["out-of-reach.json"]).Order();

    [Test]
    public void The_examples_need_no_more_exchangers_than_matches([Values(1, 2)] int example, [Range(0, 9)] int seed)
    {
        int matches = example == 1 ? 7 : 14;
        Assert.That(DesignUntil(Read(CasePaths.Example(example)), matches, Repeatable with { Seed = seed }).OnTarget().Exchangers, Has.Length.AtMost(matches));
    }

    [TestCaseSource(nameof(EdgeCases))]
    public void An_edge_case_needs_no_extra_units(string file)
    {
        Problem problem = Read(CasePaths.Own($"edge/{file}"));
        NetworkDesign design = DesignUntil(problem, Match(problem).Count, Repeatable);
        Assert.That(design.ExtraUnits, Is.EqualTo(design.OnTarget().Exchangers.Length - design.Matches.Count).And.AtMost(0));
    }

    [TestCase("jones")]
    [TestCase("zweifel")]
    public void A_plant_gets_a_sized_network(string name)
    {
        Problem problem = Read(CasePaths.External($"plants/{name}.json"));
        Assert.That(DesignUntil(problem, Match(problem).Count, Repeatable).OnTarget().IsSized);
    }

    [Test]
    public void Equal_flows_have_a_finite_area() =>
        Assert.That(Design(Read(CasePaths.Own("edge/equal-flows.json"))).OnTarget().TotalArea, Is.EqualTo(20).Within(1e-6));

    [Test]
    public void Every_problem_with_targets_gets_a_network_that_meets_them() =>
        (RandomProblems.Everything with { Streams = (2, 8), Periods = (1, 4) }).Check(60, problem => Design(problem, Brief).OnTarget());

    [Test]
    public void There_is_a_network_even_with_no_time_to_search() =>
        (RandomProblems.Everything with { Streams = (2, 8), Periods = (1, 4) }).Check(150, problem => Design(problem, Brief with { TimeLimit = TimeSpan.Zero }).OnTarget());

    [Test]
    public void Cancelling_returns_the_best_so_far()
    {
        NetworkDesign design = DesignUntil(Read(CasePaths.Example(2)), double.PositiveInfinity, Repeatable);
        Assert.That((design.StopReason, design.OnTarget().Exchangers.Length >= 12), Is.EqualTo((StopReason.Cancelled, true)));
    }

    [Test]
    public void The_order_of_rows_and_periods_changes_nothing()
    {
        Problem problem = Read(CasePaths.Own("edge/unit-changes-side.json")), other = problem.Shuffled(1);
        DesignOptions options = Repeatable with { Threads = 2 };
        Assert.That(Describe(Design(other.WithPeriods(other.Periods.Reverse()), options)), Is.EqualTo(Describe(Design(problem, options))));

        static string[] Describe(NetworkDesign design) =>
            [.. design.Valid().Pipes.Select(pipe => pipe.ToString()), .. design.Network!.Exchangers.Select(unit => FormattableString.Invariant($"{unit} {unit.LoadIn("P1"):F6}"))];
    }

    [Test]
    public void A_short_period_runs_at_its_planned_cost_on_the_units_that_it_adds()
    {
        Problem problem = Read(CasePaths.Example(1)).WithShort("P1");
        NetworkDesign design = Design(problem);
        ShortPeriodPlan plan = ShortPeriodPlanner.Plan(design.Matches).Single();
        using (Assert.EnterMultipleScope())
        {
            Assert.That(design.OnTarget().Exchangers, Has.Length.EqualTo(6 + plan.AddedUnits.Length + design.ExtraUnits));
            Assert.That(SynthesisResult.From(design).ShortPeriods.Select(kept => kept.Period.Name), Is.EqualTo(new[] { "P1" }));
            Assert.That(design.Check!.Simulation.Periods[0].UtilityCost, Is.EqualTo(plan.Cost).Within(1e-3));
        }
    }

    [Test]
    public void Short_periods_of_any_kind_are_served() =>
        (RandomProblems.Everything with { Periods = (2, 3) }).Check(20, problem => Design(problem.WithShort("P2"), Brief).OnTarget());

    [Test]
    public void Matches_counted_by_pairs_will_do() => Assert.That(
        NetworkDesigner.Design(Matcher.Match(UtilityTargeter.Target(NeedsASplit), new() { CountRule = CountRule.Pairs }), Repeatable).OnTarget().Exchangers, Has.Length.EqualTo(3));

    [Test]
    public void It_splits_no_more_than_it_must_and_heats_last()
    {
        Network network = Design(NeedsASplit).OnTarget();
        string heater = network.Exchangers.Single(unit => unit.Hot == "Steam").Name;
        Assert.That((network.Exchangers.Length, network.Splits, network.Pipes.Single(pipe => pipe.From == heater).To), Is.EqualTo((3, 1, Pipe.Target)));
    }

    [Test]
    public void No_branch_is_driven_past_its_target_where_that_can_be_helped() =>
        Assert.That(Design(NeedsASplit).Check!.Simulation.Periods[0].Pipes.Where(state => state.Pipe.Stream == "C1").Select(state => state.Temperature), Has.All.AtMost(190 + 1e-6));

    [Test]
    public void A_ban_on_splits_is_kept_and_its_cost_is_owned_up_to()
    {
        // The composite curves are parallel, so each hot stream needs its part of the cold one from end to end.
        Problem problem = new ProblemBuilder(10).Hot("H1", 200, 100, 2).Hot("H2", 200, 100, 3).Cold("C1", 90, 190, 5).HotUtility("Steam", 250, 250, 80).ColdUtility("Water", 10, 20, 10).Build();
        NetworkDesign design = Design(problem, Repeatable with { MaxBranches = 1, TimeLimit = TimeSpan.FromSeconds(2) });
        Assert.That((design.Valid().Splits, design.Check!.MeetsTargets, design.Message), Is.EqualTo((0, false, design.Message ?? "a message")));
    }

    [Test]
    public void Parallel_utilities_have_no_pipes() => RandomProblems.Everything.Check(15, problem =>
    {
        NetworkDesign design = Design(problem, Brief with { ParallelUtilities = true, TimeLimit = TimeSpan.FromMilliseconds(100) });
        Assert.That(design.HasNetwork ? design.Valid().Pipes.Select(pipe => pipe.Stream).Intersect(problem.Utilities.Select(utility => utility.Name)) : [], Is.Empty);
    });

    [Test]
    public void The_approach_is_relaxed_only_when_asked()
    {
        static double Closest(Problem problem) => DesignUntil(problem, 13, Repeatable).Check!.Simulation.Periods.SelectMany(period => period.Exchangers).Where(state => !state.IsIdle).Min(state => state.LeastApproach) ?? 0;
        Problem problem = Read(CasePaths.Example(2));
        Assert.That(new[] { Closest(problem), Closest(problem.WithExchangerApproach(1)) }, Has.ItemAt(0).AtLeast(10 - 1e-4).And.ItemAt(1).InRange(1 - 1e-4, 10));
    }

    [Test]
    public void Without_film_coefficients_it_says_why_there_are_no_areas() =>
        Assert.That(Design(NeedsASplit).UnsizedReason, Does.Contain("film coefficient").And.Contain("'H1'"));

    [Test]
    public void A_problem_with_no_targets_has_no_network_and_says_why()
    {
        NetworkDesign design = Design(Read(CasePaths.Own("edge/out-of-reach.json")));
        Assert.That((design.HasNetwork, design.Message), Is.EqualTo((false, design.Matches.Targets.Message ?? "a message")));
    }
}
