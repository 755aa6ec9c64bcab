using HeatIntegration.Design;
using HeatIntegration.Design.Annealing;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Matching;
using HeatIntegration.Tests.Networks;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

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
        Assert.That(design.OnTarget().Exchangers, Has.Length.AtMost(design.Matches.Count));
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
        Assert.That(DesignOf(Read(CasePaths.Own("edge/equal-flows.json"))).OnTarget().TotalArea, Is.EqualTo(20).Within(1e-6));

    [Test]
    public void Every_problem_with_targets_gets_a_network_that_meets_them() =>
        (RandomProblems.Everything with { Streams = (2, 8), Periods = (1, 4) }).Check(60, problem => DesignOf(problem, Brief).OnTarget());

    [Test]
    public void There_is_a_network_even_with_no_time_to_search() =>
        (RandomProblems.Everything with { Streams = (2, 8), Periods = (1, 4) })
            .Check(150, problem => DesignOf(problem, Brief with { TimeLimit = TimeSpan.Zero }).OnTarget());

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
        Assert.That(
            Describe(DesignOf(other.WithPeriods(other.Periods.Reverse()), options)), Is.EqualTo(Describe(DesignOf(problem, options))));

        static string[] Describe(NetworkDesign design) =>
            [.. design.Valid().Pipes.Select(pipe => pipe.ToString()), .. design.Network!.Exchangers.Select(unit => FormattableString.Invariant($"{unit} {unit.LoadIn("P1"):F6}"))];
    }

    [Test]
    public void A_short_period_runs_at_its_planned_cost_on_the_other_periods_units()
    {
        Problem problem = Read(CasePaths.Example(1)).WithShort("P1");
        NetworkDesign design = DesignOf(problem);
        ShortPeriodPlan plan = ShortPeriodPlanner.Plan(design.Matches).Single();
        using (Assert.EnterMultipleScope())
        {
            Assert.That((design.Matches.Count, plan.AddedUnits.Length), Is.EqualTo((6, 0)));
            Assert.That((design.OnTarget().Exchangers.Length, design.ExtraUnits), Is.EqualTo((6, 0)));
            Assert.That(SynthesisResult.From(design).ShortPeriods.Select(kept => kept.Period.Name), Is.EqualTo(new[] { "P1" }));
            Assert.That(design.Check!.Simulation.Periods[0].UtilityCost, Is.EqualTo(plan.Cost).Within(1e-3));
        }
    }

    [Test]
    public void Short_periods_of_any_kind_are_served() =>
        (RandomProblems.Everything with { Periods = (2, 3) }).Check(20, problem => DesignOf(problem.WithShort("P2"), Brief).OnTarget());

    [Test]
    public void Matches_counted_by_pairs_will_do() => Assert.That(
        NetworkDesigner.Design(Matcher.Match(UtilityTargeter.Target(NeedsASplit), new() { CountRule = CountRule.Pairs }), Repeatable).OnTarget().Exchangers, Has.Length.EqualTo(3));

    [Test]
    public void It_splits_no_more_than_it_must_and_heats_last()
    {
        Network network = DesignOf(NeedsASplit).OnTarget();
        string heater = network.Exchangers.Single(unit => unit.Hot == "Steam").Name;
        Assert.That((network.Exchangers.Length, network.Splits, network.Pipes.Single(pipe => pipe.From == heater).To), Is.EqualTo((3, 1, Pipe.Target)));
    }

    [Test]
    public void No_branch_is_driven_past_its_target_where_that_can_be_helped() =>
        Assert.That(
            DesignOf(NeedsASplit)
                .Check!.Simulation.Periods[0].Pipes.Where(pipe => pipe.Pipe.Stream == "C1")
                .Select(pipe => pipe.Temperature),
            Has.All.AtMost(190 + 1e-6));

    [Test]
    public void A_ban_on_splits_is_kept_and_its_cost_is_owned_up_to()
    {
        // The composite curves are parallel, so each hot stream needs its part of the cold one from end to end.
        Problem problem = new ProblemBuilder(10).Hot("H1", 200, 100, 2).Hot("H2", 200, 100, 3).Cold("C1", 90, 190, 5).HotUtility("Steam", 250, 250, 80).ColdUtility("Water", 10, 20, 10).Build();
        NetworkDesign design = DesignOf(problem, Brief with { MaxBranches = 1 });
        Assert.That((design.Valid().Splits, design.Check!.MeetsTargets), Is.EqualTo((0, false)));
        Assert.That(design.Message, Does.Contain("more than the targeted utilities"));
    }

    [Test]
    public void Parallel_utilities_have_no_pipes() => RandomProblems.Everything.Check(15, problem =>
    {
        Network network = DesignOf(problem, Brief with { ParallelUtilities = true }).Valid();
        Assert.That(network.Pipes.Select(pipe => pipe.Stream).Intersect(problem.Utilities.Select(utility => utility.Name)), Is.Empty);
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
        Assert.That(DesignOf(NeedsASplit).UnsizedReason, Does.Contain("film coefficient").And.Contain("'H1'"));

    [Test]
    public void A_problem_with_no_targets_has_no_network_and_says_why()
    {
        NetworkDesign design = DesignOf(Read(CasePaths.Own("edge/out-of-reach.json")));
        Assert.That(design.HasNetwork, Is.False);
        Assert.That(design.Message, Does.Contain("nothing can").And.Contain("Add a"));
    }

    [Test]
    public void A_heavy_match_is_avoided_where_a_light_one_serves_as_well([Values("C1", "C2")] string shunned)
    {
        Problem problem = new ProblemBuilder(10)
            .Hot("H1", 200, 100, 1).Hot("H2", 200, 100, 1).Cold("C1", 50, 150, 1).Cold("C2", 50, 150, 1)
            .Weigh("H1", shunned, 5).Build();
        IEnumerable<(string, string)> pairs = DesignOf(problem).OnTarget().Exchangers.Select(exchanger => (exchanger.Hot, exchanger.Cold));
        Assert.That(pairs, Is.EquivalentTo([("H2", shunned), ("H1", shunned == "C1" ? "C2" : "C1")]));
    }

    [Test]
    public void A_weighted_design_weighs_no_more_than_its_matches() => (RandomProblems.Plain with { Periods = (1, 1) }).Check(12, plain =>
    {
        Problem problem = plain.Weighted(1, 3, 0.5);
        NetworkDesign design = DesignOf(problem, Repeatable with { Effort = 0.2 });
        double weight = design.OnTarget().Exchangers.Sum(exchanger => problem.WeightOf(new(exchanger.Hot, exchanger.Cold)));
        Assert.That(weight, Is.AtMost(design.Matches.WeightedCount));
    });

    [Test]
    public void A_search_that_the_clock_never_touched_has_stalled() =>
        Assert.That(DesignOf(NeedsASplit).StopReason, Is.EqualTo(StopReason.Stalled));

    [Test]
    public void A_cycle_that_the_clock_hurries_makes_the_whole_run_say_so()
    {
        var whole = new Deadline(TimeSpan.FromDays(1));
        var cycle = new Cycle(new(), 1e9, 1e9, whole.Share(0.5));
        cycle.Begin(double.PositiveInfinity, timeShare: 0);
        Assert.That(whole.ReasonOr(StopReason.Stalled), Is.EqualTo(StopReason.Stalled));

        SpinWait.SpinUntil(() => cycle.Tick() > 1);
        Assert.That(whole.ReasonOr(StopReason.Stalled), Is.EqualTo(StopReason.TimeLimit));
    }

    [Test]
    [ExpectsFaults]
    public void A_network_that_fails_the_check_is_dropped_and_reported()
    {
        var faults = new Faults();
        Network good = DesignOf(NeedsASplit).Valid();
        Network overloaded = good.WithLoad(good.Exchangers[0].Name, "P1", 1e4);
        Assert.That(CheckedNetwork.Of(overloaded, UtilityTargeter.Target(NeedsASplit), threads: 1, faults), Is.Null);
        Assert.That(faults.Messages, Has.One.Contain("failed the check"));
    }
}
