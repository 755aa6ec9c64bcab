using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Matching;

/// <summary>The figures of Floudas and Grossmann's report.</summary>
public class ReportFigureTests
{
    [TestCase(1, 7, "H2-C2", 9)]
    [TestCase(2, 10, "H1-C1 H1-C2 H2-C1 H2-C2 H3-C1 H3-C2 H4-C1 H4-C2 H4-C3", 28)]
    public void Pairs_fall_into_the_reports_classes(int example, int classA, string classB, int binaries)
    {
        var targets = UtilityTargeter.Target(Matched.Example(example));
        var pairs = PairClassifier.Classify(targets);

        Assert.That(pairs.Count(pair => pair.Class == PairClass.A), Is.EqualTo(classA));
        Assert.That(string.Join(' ', pairs.Where(pair => pair.Class != PairClass.A).Select(pair => pair.Pair)), Is.EqualTo(classB));
        Assert.That(pairs.Select(pair => (pair.Class, pair.DominantPeriod is null)), Is.All.AnyOf((PairClass.A, true), (PairClass.B, false)));
        Assert.That(pairs.Sum(pair => pair.Binaries), Is.EqualTo(binaries));
        Assert.That(MatchModelBuilder.Build(targets).IntegerCount, Is.EqualTo(binaries));
        Assert.That(MatchModelBuilder.Measure(targets, reduce: false).Binaries, Is.GreaterThan(binaries));
    }

    [Test]
    public void The_dominant_period_is_the_one_whose_pinch_the_pair_straddles()
    {
        var dominant = PairClassifier.Classify(UtilityTargeter.Target(Matched.Example(2))).ToDictionary(pair => pair.Pair.ToString(), pair => pair.DominantPeriod);

        Assert.That((dominant["H4-C3"], dominant["H1-C1"]), Is.EqualTo(("P1", "P2")));
    }

    [Test]
    public void Both_engines_prove_the_fewest_units_and_list_every_optimal_set([Values(1, 2)] int example, [Values] MatchEngine engine)
    {
        var (count, sets, printed) = example == 1
            ? (7, 2, "H1-C1 H1-C2 H1-W H2-C2 H2-C2 H2-W S-C2")
            : (14, 17, "H1-C2 H1-C2 H1-W H2-C1 H2-C2 H2-C3 H2-W H3-C1 H3-C3 H3-W H4-C2 H4-C3 H4-C3 S-C3");

        var result = Matched.Example(example).Match(Matched.Options with { Engine = engine, Alternatives = 100 });

        Assert.That((result.Count, result.LowerBound, result.IsOptimal, result.StopReason), Is.EqualTo((count, (double)count, true, StopReason.Completed)));
        Assert.That(result.Alternatives.Select(set => set.Units.Text()), Is.Unique.And.Contain(printed).And.Exactly(sets).Items);
        Assert.That(result.Alternatives.Select(set => set.Units.Length), Is.All.EqualTo(count));
        Assert.That(result.WithAlternative(result.Alternatives[1]).Units, Is.EqualTo(result.Alternatives[1].Units));
    }

    [TestCase("H1-C1 H1-C2 H2-C2 S-C2", 8)]
    [TestCase("H1-C1 H1-C2 H2-C1 S-C1", 10)]
    public void Units_are_counted_as_in_its_first_table(string secondPeriod, int units)
    {
        static IEnumerable<IntervalFlow> Flows(string pairs, int subnetwork) =>
            pairs.Split(' ').Select(pair => pair.Split('-')).Select(names => new IntervalFlow(names[0], names[1], subnetwork, subnetwork, 1));
        var flows = ImmutableDictionary<string, ImmutableArray<IntervalFlow>>.Empty
            .Add("P1", [.. Flows("H1-C1 H1-C2 H2-C2 S-C2", 0), .. Flows("H1-C1 H1-C2 H2-C2 H2-W", 1)])
            .Add("P2", [.. Flows(secondPeriod, 0)]);

        Assert.That(MatchSetBuilder.UnitsOf(flows, CountRule.Units), Has.Length.EqualTo(units));
    }

    [Test]
    public void Merging_the_periods_own_designs_never_beats_the_joint_answer()
    {
        foreach (var problem in Enumerable.Range(0, 30).Select(RandomProblems.Plain.Make).Append(Matched.Example(1)).Append(Matched.Example(2)))
        {
            int merged = problem.Periods.SelectMany(period => problem.WithPeriods([period]).Match().Units.CountBy(unit => (unit.Hot, unit.Cold)))
                .GroupBy(pair => pair.Key).Sum(pair => pair.Max(units => units.Value));

            Assert.That(problem.Optimum(), Is.LessThanOrEqualTo(merged), problem.Name);
        }
    }
}
