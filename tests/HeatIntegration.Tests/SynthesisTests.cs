using HeatIntegration.Benchmarks.Reliability;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using HeatIntegration.Tests.Solvers;

namespace HeatIntegration.Tests;

public class SynthesisTests
{
    private const int FewestUnits = 7;

    private static readonly Problem Example = ProblemFile.Read(CasePaths.Example(1)).Problem;

    private static readonly SynthesisOptions ByPairs = new() { CountRule = CountRule.Pairs };

    // Its two streams meet on both sides of a pinch, so it has 4 units and 3 pairs.
    private static readonly Problem Small = new ProblemBuilder(10).HotUtility("S", 300, 300, 2).ColdUtility("W", 10, 20, 1)
        .Add(Stream.FromSegments("H", 200, [new(110, 90), new(40, 210)])).Cold("C", 50, 190, 2).Build();

    private static IEnumerable<Func<Problem, SynthesisOptions?, IProgress<SearchProgress>?, CancellationToken, Task<SynthesisResult>>> Calls =>
        [Synthesis.TargetAsync, Synthesis.MatchAsync, Synthesis.DesignAsync, Synthesis.SweepAsync];

    [Test]
    public void Each_call_computes_its_own_parts_and_no_more()
    {
        static (bool, bool, bool, bool) Parts(SynthesisResult result) => (result.Targets is not null, result.Matches is not null, result.HasNetwork, result.Sweep is not null);
        Assert.That(
            Calls.Select(call => Parts(call(Small, null, null, default).Result)),
            Is.EqualTo(new[] { (true, false, false, false), (true, true, false, false), (true, true, true, false), (false, false, false, true) }));
    }

    [Test]
    public void A_call_cancelled_before_it_starts_is_unfinished_and_does_not_throw() => Assert.That(
        Calls.Select(call => call(Example, null, null, new CancellationToken(canceled: true)).Result),
        Has.All.Matches<SynthesisResult>(result => result is { Outcome: SynthesisOutcome.Unfinished, Message: not null }));

    [Test]
    public void A_problem_that_its_utilities_cannot_serve_has_no_answer()
    {
        var result = Synthesis.Design(ProblemFile.Read(CasePaths.Own("edge/out-of-reach.json")).Problem);
        Assert.That((result.Outcome, result.Message, result.Matches), Is.EqualTo((SynthesisOutcome.NoAnswer, result.Targets!.Message, (MatchResult?)null)));
    }

    [Test]
    public void Short_periods_are_planned_and_piped()
    {
        var problem = Example.WithPeriods(Example.Periods.Select(period => new Period(period.Name, period.Streams, 1, period.Name == "P1")));
        var result = Synthesis.Design(problem);
        Assert.That((result.Matches!.Count, result.ShortPeriods.Single().Period.Name, result.Check!.IsValid), Is.EqualTo((6, "P1", true)));
    }

    [Test]
    public void A_run_by_stages_gives_the_same_result_as_one_call()
    {
        var whole = Synthesis.Design(Small);
        var staged = SynthesisResult.From(NetworkDesigner.Design(Matcher.Match(UtilityTargeter.Target(Small))));
        static object[] Facts(SynthesisResult result) =>
        [
            result.Outcome,
            result.Targets!.AnnualCost,
            result.Matches!.Count,
            .. result.Network!.Pipes.Select(pipe => pipe.ToString()),
            .. result.Network.Exchangers.Select(exchanger => Math.Round(exchanger.LoadIn("P1"), 6)),
        ];
        Assert.That(Facts(staged), Is.EqualTo(Facts(whole)).And.ItemAt(0).EqualTo(SynthesisOutcome.Answered));
    }

    [Test]
    public void A_design_counts_units_whatever_the_rule() =>
        Assert.That(new[] { Synthesis.Match(Small, ByPairs), Synthesis.Design(Small, ByPairs) }.Select(result => result.Matches!.Count), Is.EqualTo(new[] { 3, 4 }));

    [Test]
    public void The_cost_objective_lists_the_data_that_it_lacks() => Assert.That(
        () => Synthesis.Design(Example, new() { Objective = DesignObjective.Cost }),
        Throws.TypeOf<ProblemException>().With.Message.Contains("cost law").And.Message.Contains("'H1'"));

    [Test]
    [ExpectsFaults]
    public void A_faulty_solver_causes_no_wrong_matches([ValueSource(typeof(FaultySolver), nameof(FaultySolver.All))] FaultySolver solver, [Values] MatchEngine engine)
    {
        var result = Synthesis.Match(Example, new() { Solver = solver, Engine = engine, Threads = 1, Alternatives = 3 });
        var matches = result.Matches!;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(engine == MatchEngine.Plain ? solver.Solves > 0 : matches.HasSolution, "the plain engine asks the solver, and the default one can do without it");
            Assert.That(result.Outcome, Is.EqualTo(matches.HasSolution ? SynthesisOutcome.Answered : SynthesisOutcome.Unfinished));
            Assert.That(result.Targets!.AnnualCost, Is.EqualTo(Synthesis.Target(Example).Targets!.AnnualCost).Within(1e-6));
            Assert.That(result.Warnings, engine == MatchEngine.Plain ? Has.Some.Contains($"The solver, {solver.Name},") : Is.Empty);
            Assert.That(matches.LowerBound, Is.AtMost(FewestUnits));
            Assert.That(matches.Alternatives.Select(set => set.Units.Length).Append(matches.HasSolution ? matches.Count : FewestUnits), Has.All.AtLeast(FewestUnits));
            Assert.That(!matches.IsOptimal || matches.Count == FewestUnits);
            Assert.That(matches.HasSolution ? Unplaced(matches) : [], Has.All.Zero.Within(1e-3));
        }
    }

    [TestCaseSource(typeof(FaultySolver), nameof(FaultySolver.All))]
    [ExpectsFaults]
    public void A_faulty_solver_causes_no_wrong_network(FaultySolver solver)
    {
        var problem = new ProblemBuilder(10).HotUtility("S", 300, 300, 2).ColdUtility("W", 10, 20, 1)
            .Period("Long").Hot("H1", 180, 60, 3).Hot("H2", 150, 40, 1.5).Cold("C", 30, 175, 3)
            .Period("Brief", isShort: true).Hot("H1", 120, 60, 2).Cold("C", 50, 175, 2).Build();
        var result = Synthesis.Design(problem, new() { Solver = solver, Threads = 1 });
        Assert.That(result.Network, Is.Not.Null, result.Message);
        Assert.That(NetworkChecker.Check(problem, result.Network).Violations, Is.Empty);
    }

    [Test]
    public void Concurrent_solves_with_random_cancellations_give_the_answers_of_lone_ones()
    {
        var small = RandomProblems.Plain with { Streams = (2, 4), Periods = (1, 2) };
        var stress = new StressRun(Enumerable.Range(0, 25).Select(small.Make));
        stress.Run(solves: 200, atOnce: 8, seed: 1);
        Assert.That(stress.Faults, Is.Empty);
    }

    private static IEnumerable<double> Unplaced(MatchResult matches) =>
        from period in Example.Periods
        from stream in period.Streams
        select stream.Duty - matches.Units.Where(unit => unit.Hot == stream.Name || unit.Cold == stream.Name).Sum(unit => unit.Loads[period.Name]);
}
