using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Solvers;

namespace HeatIntegration.Tests.Matching;

public class MatcherTests
{
    private static Problem Hard => (RandomProblems.Plain with { Streams = (30, 30), Periods = (3, 3) }).Make(1);

    [Test]
    [ExpectsFaults]
    public void A_faulty_solver_causes_no_wrong_answer_and_no_false_proof([ValueSource(typeof(FaultySolver), nameof(FaultySolver.All))] FaultySolver solver, [Values] MatchEngine engine)
    {
        var result = Matched.Example(1).Match(Matched.Options with { Engine = engine, Solver = solver, Alternatives = 5 });

        Assert.That(result.LowerBound, Is.AtMost(7));
        Assert.That(result.Count, result.IsOptimal ? Is.EqualTo(7) : Is.AtLeast(result.HasSolution ? 7 : 0));
        Assert.That(result.IsOptimal || engine == MatchEngine.Plain, Is.True);
        Assert.That(result.Targets.Periods.Select(target => !result.HasSolution || FlowChecker.Accepts(target, result.Flows[target.Period.Name])), Is.All.True);
    }

    [Test]
    public void With_no_time_there_is_still_a_checked_answer()
    {
        var result = Hard.Match(Matched.Options with { TimeLimit = TimeSpan.Zero });

        Assert.That((result.HasSolution, result.IsOptimal, result.StopReason), Is.EqualTo((true, false, StopReason.TimeLimit)));
        Assert.That(result.LowerBound, Is.InRange(1, result.Count - 1));
    }

    [Test]
    public async Task Cancelling_returns_the_best_that_was_reported()
    {
        using var source = new CancellationTokenSource();
        var reports = new List<SearchProgress>();
        var listener = new Listener(report =>
        {
            reports.Add(report);
            source.CancelAfter(reports.Count < 5 ? Timeout.Infinite : 0);
        });

        var result = await Matcher.MatchAsync(UtilityTargeter.Target(Hard), new() { Threads = 2 }, listener, source.Token);

        Assert.That((result.StopReason, (double?)result.Count), Is.EqualTo((StopReason.Cancelled, reports[^1].Best)));
        Assert.That(reports.Select(report => report.Best), Is.Ordered.Descending);
        Assert.That(reports.Select(report => report.Bound), Is.Ordered);
    }

    [Test]
    public void A_search_that_gains_nothing_stalls_at_the_same_place_every_time()
    {
        var options = new MatchOptions { Threads = 2, Effort = 1e-4, TimeLimit = Timeout.InfiniteTimeSpan };
        var (first, second) = (Hard.Match(options), Hard.Match(options));

        Assert.That((first.StopReason, first.IsOptimal), Is.EqualTo((StopReason.Stalled, false)));
        Assert.That((second.Units.Text(), second.LowerBound), Is.EqualTo((first.Units.Text(), first.LowerBound)));
    }

    [Test]
    public void Short_periods_are_left_out()
    {
        var result = Matched.Example(1).WithShort("P1").Match();

        Assert.That((result.Count, result.IsOptimal), Is.EqualTo((6, true)));
        Assert.That(result.Units[0].Loads.Keys, Is.EquivalentTo(new[] { "P2", "P3" }));
    }

    [Test]
    public void Under_the_pairs_rule_a_pair_counts_once_and_has_no_subnetwork()
    {
        var result = Matched.Example(1).Match(Matched.Options with { CountRule = CountRule.Pairs });

        Assert.That(result.Units.Select(unit => (unit.Hot, unit.Cold)), Is.Unique.And.Exactly(6).Items);
        Assert.That(result.Units.Select(unit => unit.Subnetworks), Is.All.Empty);
    }

    [Test]
    public void A_plant_with_no_heat_needs_no_unit([Values] MatchEngine engine)
    {
        var result = new ProblemBuilder(10).Period("Idle").Hot("H1", 100, 50, 0).ColdUtility("Water", 10, 20, 1).Build().Match(new() { Engine = engine, Alternatives = 3 });

        Assert.That((result.HasSolution, result.Count, result.IsOptimal, result.Alternatives.Length), Is.EqualTo((true, 0, true, 1)));
    }

    [Test]
    public void Without_targets_there_is_no_solution_and_no_model()
    {
        var targets = UtilityTargeter.Target(new ProblemBuilder(10).Period("P").Hot("H1", 100, 5, 1).ColdUtility("Water", 10, 20, 1).Build());

        Assert.That(Matcher.Match(targets).HasSolution, Is.False);
        Assert.That(() => MatchModelBuilder.Build(targets), Throws.TypeOf<ProblemException>().With.Message.Contains("H1"));
    }

    [TestCase(3000, MatchEngine.Auto, "too large to match")]
    [TestCase(900, MatchEngine.Plain, "default engine")]
    public void An_oversized_problem_is_refused(int streams, MatchEngine engine, string message)
    {
        var problem = (RandomProblems.Plain with { Streams = (streams, streams), Periods = (1, 1) }).Make(0);

        Assert.That(() => problem.Match(new() { Engine = engine, TimeLimit = TimeSpan.FromSeconds(5) }), Throws.TypeOf<ProblemException>().With.Message.Contains(message));
    }

    [Test]
    public void The_check_refuses_flows_that_are_missing_halved_or_uphill()
    {
        var result = Matched.Example(2).Match();
        var (target, flows) = (result.Targets.Periods[2], result.Flows["P3"]);

        Assert.That(FlowChecker.Accepts(target, flows), Is.True);
        foreach (var flow in flows)
        {
            IntervalFlow[] spoilt = [flow with { Heat = flow.Heat / 2 }, flow with { Interval = flow.Interval - 1 }, flow with { Subnetwork = 1 }, flow with { Hot = flow.Cold }];
            Assert.That(FlowChecker.Accepts(target, flows.Remove(flow)), Is.False);
            Assert.That(spoilt.Select(other => FlowChecker.Accepts(target, flows.Replace(flow, other))), Is.All.False);
        }
    }

    private sealed class Listener(Action<SearchProgress> listen) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => listen(value);
    }
}
