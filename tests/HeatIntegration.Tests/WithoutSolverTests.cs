using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Solvers;
using HeatIntegration.Tests.Equipment;

namespace HeatIntegration.Tests;

/// <summary>Every call on a machine where HiGHS cannot be loaded.</summary>
internal sealed class WithoutSolverTests
{
    private const string Remedy = "Give the path of the HiGHS shared library";

    private static readonly SynthesisOptions With = new() { Threads = 1 };
    private static readonly SynthesisOptions Without = With with { Solver = HighsSolver.FromLibrary("no-such-highs") };
    private static readonly Problem Example = ProblemFile.Read(CasePaths.Example(1)).Problem;
    private static readonly Problem Small = Plant(2).Build();
    private static readonly Lazy<Network> Standing = new(() => Synthesis.Design(Small, Without).Network!);

    private static readonly Dictionary<string, Func<SynthesisResult>> Calls = new()
    {
        ["target"] = () => Synthesis.Target(Plant(2).Forbid("H", "C").Build(), Without),
        ["sweep"] = () => Synthesis.Sweep(Small, Without),
        ["match"] = () => Synthesis.Match(Example, Without),
        ["match pairs"] = () => Synthesis.Match(Example, Without with { CountRule = CountRule.Pairs }),
        ["design"] = () => Synthesis.Design(Small, Without),
        ["design for cost"] = () => Synthesis.Design(Plant(1).Build(), Without with { Objective = DesignObjective.Cost }),
        ["design for flexibility"] = () => Synthesis.Design(Small, Without with { FlexibilityIndex = 1 }),
        ["match many periods"] = () => Synthesis.Match(Plant(100).Build(), Without),
        ["design many periods"] = () => Synthesis.Design(Plant(100).Build(), Without),
        ["check"] = () => Synthesis.Check(Small, Standing.Value, Without),
        ["rate"] = () => Synthesis.Rate(Small, Standing.Value, Without),
        ["flexibility"] = () => Synthesis.Flexibility(Small, Standing.Value, Without),
        ["retrofit"] = () => Synthesis.Retrofit(Small, Standing.Value, Without.WithMaxChanges(0)),
    };

    [TestCaseSource(nameof(Names))]
    public void It_is_not_missed_by(string call)
    {
        SynthesisResult result = Calls[call]();
        Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.Answered), result.Message);
        Assert.That(result.Warnings, Has.None.Contains("HiGHS"));
    }

    [Test]
    public void A_short_period_gets_a_plan_that_is_said_to_be_unproven()
    {
        Problem problem = Example.WithShort("P1");
        SynthesisResult result = Synthesis.Match(problem, Without);
        ShortPeriodPlan plan = result.ShortPeriods.Single();
        Assert.That((result.Outcome, plan.IsFeasible, plan.IsOptimal), Is.EqualTo((SynthesisOutcome.Answered, true, false)));
        Assert.That(plan.Cost, Is.GreaterThanOrEqualTo(Synthesis.Match(problem, With).ShortPeriods.Single().Cost - 1e-6));
        Assert.That(result.Warnings, Has.One.Contains("short periods").And.Contains(Remedy));
    }

    [Test]
    public void A_design_serves_a_short_period([Values] DesignObjective objective)
    {
        ProblemBuilder plant = Plant(1).Period("Start-up", 0.1, isShort: true).Cold("C", 50, 170, 2, 1).Hot("Purge", 90, 40, 1, 1);
        SynthesisResult result = Synthesis.Design(plant.Build(), Without with { Objective = objective });
        Assert.That(result.Check?.Violations, Is.Empty, result.Message);
        Assert.That(result.Warnings, objective == DesignObjective.Units ? Has.One.Contains(Remedy) : Has.None.Contains("fault"));
    }

    [Test]
    public void Short_periods_of_random_problems_are_planned() =>
        (RandomProblems.Everything with { Streams = (3, 6), Periods = (2, 2) }).Check(40, whole =>
        {
            SynthesisResult result = Synthesis.Match(whole.WithShort("P1"), Without);
            ShortPeriodPlan plan = result.ShortPeriods.Single();
            Assert.That(plan.IsFeasible, plan.Message);
            Assert.That(result.Warnings.Any(warning => warning.Contains(Remedy, StringComparison.Ordinal)), Is.EqualTo(!plan.IsOptimal));
        });

    [Test]
    public void Alternatives_are_listed_but_not_known_to_be_all()
    {
        MatchResult matches = Synthesis.Match(Example, Without with { Alternatives = 1000 }).Matches!;
        Assert.That((matches.Count, matches.IsOptimal, matches.StopReason), Is.EqualTo((7, true, StopReason.Stalled)));
        Assert.That(matches.Alternatives, Is.Not.Empty);
        Assert.That(matches.Warnings, Has.One.Contains("alternatives").And.Contains(Remedy));
    }

    [TestCase("batch")]
    [TestCase("batch-free")]
    [TestCase("column")]
    [TestCase("dear-power")]
    [TestCase("seasons")]
    [TestCase("tariff")]
    public void Heat_pumps_and_stores_cost_what_they_do_with_it(string name) => ExpectTheSamePlan(Plants.Case(name), 1e-3);

    [Test]
    public void So_do_random_ones([Range(0, 29)] int seed) =>
        ExpectTheSamePlan((RandomProblems.Everything with { Streams = (3, 6), Periods = (1, 6) }).Make(seed).Offering(3, seed), 1e-5);

    [Test]
    public void So_do_those_of_a_week_of_hours()
    {
        Problem day = Plants.Case("tariff");
        IEnumerable<Period> week = Enumerable.Range(0, 168).Select(hour => new Period($"H{hour}", day.Periods[hour % 24].Streams));
        Electricity power = Enumerable.Range(0, 168).Aggregate(
            new Electricity(700), (tariff, hour) => tariff.WithFiguresIn($"H{hour}", 500 + (37 * hour % 1300)));
        ExpectTheSamePlan(new(day.Data with { Periods = [.. week], Electricity = power, CycleHours = 168 }), 1e-5);
    }

    [Test]
    public void A_plant_with_a_heat_pump_is_designed()
    {
        SynthesisResult result = Synthesis.Design(Plants.Column().Add(Plants.Pump).Electricity(new(100)).Build(), Without);
        Assert.That((result.Equipment!.BuildsAnything, result.Check!.IsValid), Is.EqualTo((true, true)));
    }

    [Test]
    public void A_long_cycle_needs_it() => Assert.That(
        Assert.Throws<SolverException>(() => Synthesis.Target(Plant(300).Add(Plants.Tank).Build(), Without))!.Message,
        Does.Contain("shorter cycle").And.Contain(Remedy));

    [Test]
    public void The_plain_engine_needs_it()
    {
        SynthesisOptions plain = Without with { Engine = MatchEngine.Plain };
        Assert.That(Assert.Throws<SolverException>(() => Synthesis.Target(Example, plain))!.Message, Does.Contain(Remedy));
        Assert.That(Assert.Throws<SolverException>(() => Synthesis.Match(Example, plain))!.Message, Does.Contain(Remedy));
    }

    private static string[] Names() => [.. Calls.Keys];

    private static void ExpectTheSamePlan(Problem problem, double share)
    {
        EquipmentPlan expected = EquipmentPlanner.Plan(problem, With);
        EquipmentPlan plan = EquipmentPlanner.Plan(problem, Without);
        Assert.That(plan.AnnualCost, Is.EqualTo(expected.AnnualCost).Within(share * (1 + Math.Abs(expected.AnnualCost!.Value))));
        Assert.That(plan.IsProven, Is.EqualTo(expected.IsProven));
        Assert.That(plan.Warnings, Has.One.Contains("HiGHS is not available"));
    }

    private static ProblemBuilder Plant(int periods) => Enumerable.Range(0, periods).Aggregate(
        Plants.Utilities(),
        (plant, period) => plant.Period($"P{period}").Cold("C", 50, 170, 2, 1)
            .Add(Stream.FromHeatCapacityFlow("H", 150, 40, 2 + (0.01 * period)).WithFilmCoefficient(1).WithUncertainty(new(new(-1, 1)))));
}
