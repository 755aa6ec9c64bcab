using HeatIntegration.Domain;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Model;
using HeatIntegration.Solvers;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Matching;

public class MatchingPropertyTests
{
    [Test]
    public void The_reduced_model_the_unreduced_model_and_the_default_engine_agree([Values] CountRule rule) => RandomProblems.Everything.Check(25, problem =>
    {
        var targets = UtilityTargeter.Target(problem);
        double optimum = problem.Optimum(Matched.Options with { CountRule = rule });

        Assert.That(problem.Optimum(Matched.Plain with { CountRule = rule }), Is.EqualTo(optimum));
        Assert.That(new HighsSolver().Solve(MatchModelBuilder.Build(targets, rule, reduce: false)).Objective, Is.EqualTo(optimum).Within(1e-4));
    });

    [TestCase(1, 2, 5)]
    [TestCase(0, 1, 2.5)]
    [TestCase(1, Math.PI, Math.E)]
    [TestCase(0.001, 1, 1000)]
    [TestCase(0, 0, 0)]
    public void The_engines_agree_on_weighted_counts(double first, double second, double third) => RandomProblems.Everything.Check(12, problem =>
    {
        var weighted = problem.Weighted(first, second, third);
        var result = weighted.Match();

        Assert.That(result.IsOptimal, Is.True);
        Assert.That(result.WeightedCount, Is.EqualTo(weighted.Optimum(Matched.Plain)).Within(1e-5));
        Assert.That(result.WeightedCount, Is.EqualTo(result.Units.Sum(unit => weighted.MatchWeights[new(unit.Hot, unit.Cold)])));
    });

    [Test]
    public void Saying_the_problem_another_way_changes_no_count() => RandomProblems.Everything.Check(40, problem =>
    {
        Problem[] variants = [problem.Scaled(1e-3), problem.Scaled(1e4), problem.Shifted(273.15), problem.CutIntoSegments()];

        Assert.That(variants.Select(variant => variant.Optimum()), Is.All.EqualTo(problem.Optimum()));
    });

    [Test]
    public void Repeating_a_period_changes_no_count() => (RandomProblems.Everything with { UtilityLevels = false }).Check(40, problem =>
        Assert.That(problem.WithPeriods([.. problem.Periods, new Period("Again", problem.Periods[0].Streams)]).Optimum(), Is.EqualTo(problem.Optimum())));

    [Test]
    public void Neither_the_order_of_rows_nor_the_timing_of_threads_changes_the_result() => (RandomProblems.Plain with { Streams = (7, 10) }).Check(8, problem =>
    {
        var options = new MatchOptions { Threads = 3, Seed = 7 };
        var (first, second) = (problem.Match(options), problem.Shuffled().WithPeriods(problem.Shuffled().Periods.Reverse()).Match(options));

        Assert.That(second.Units.Text(), Is.EqualTo(first.Units.Text()));
        Assert.That(second.Units.Select(unit => unit.Loads), Is.EqualTo(first.Units.Select(unit => unit.Loads)));
    });

    [Test]
    public void Loads_add_up_to_each_duty_and_avoid_forbidden_pairs() => RandomProblems.Everything.Check(60, problem =>
    {
        var result = problem.Match();

        Assert.That(result.Units.Select(unit => new StreamPair(unit.Hot, unit.Cold)), Has.None.Matches<StreamPair>(problem.ForbiddenMatches.Contains));
        foreach (var target in result.Targets.Periods)
        {
            foreach (var (name, duty) in MatchGraph.DutiesIn(target))
            {
                Assert.That(result.Units.Where(unit => unit.Hot == name || unit.Cold == name).Sum(unit => unit.Loads[target.Period.Name]), Is.EqualTo(duty).Within(1e-7));
            }
        }
    });

    [Test]
    public void The_measured_size_is_that_of_the_built_model([Values] bool reduce, [Values] CountRule rule) => RandomProblems.Everything.Check(20, problem =>
    {
        var targets = UtilityTargeter.Target(problem);
        var model = MatchModelBuilder.Build(targets, rule, reduce);

        Assert.That(
            MatchModelBuilder.Measure(targets, rule, reduce),
            Is.EqualTo(new MatchModelSize(model.IntegerCount, model.VariableCount - model.IntegerCount, model.ConstraintCount, model.NonzeroCount)));
    });
}
