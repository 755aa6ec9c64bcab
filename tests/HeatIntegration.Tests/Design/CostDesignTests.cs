using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using static HeatIntegration.Tests.Design.Designs;

namespace HeatIntegration.Tests.Design;

public class CostDesignTests
{
    private static DesignOptions ForCost { get; } = Repeatable with { Objective = DesignObjective.Cost };

    [Test]
    public void One_exchanger_gets_the_load_that_a_scan_finds_cheapest()
    {
        Problem problem = EqualFlows(1, steam: 200).ExchangerCost(0, 100, 1).Build();

        // With equal flows the difference is the same all along; the heater ends 50 K from the steam and the cooler 40 K from the water.
        static double CostAt(double gap) => (100 * 10 * gap) + (100 * 20 * (((100 - gap) / gap) + Math.Log(1 + (gap / 50)) + Math.Log(1 + (gap / 40))));
        Assert.That(
            CostOf(DesignOf(problem, ForCost)),
            Is.EqualTo(Enumerable.Range(100, 9000).Min(step => CostAt(step / 100.0))).Within(0.01).Percent);
    }

    [Test]
    public void It_is_never_dearer_than_the_least_utility_design() => (RandomProblems.Everything with { Streams = (2, 2), Periods = (1, 2), Glides = false, UtilityLevels = false }).Check(
        3, problem => Assert.That(CostOf(DesignOf(problem, ForCost)), Is.AtMost(CostOf(DesignOf(problem)) * (1 + 1e-9))));

    [Test]
    public void Every_problem_gets_a_priced_network() =>
        RandomProblems.Everything.Check(
            30, problem => Assert.That(CostOf(DesignOf(problem, Brief with { Objective = DesignObjective.Cost })), Is.Not.NaN));

    [TestCase("synheat-4", 154_997)]
    [TestCase("colberg-morari-7", 176_200)]
    public void A_classic_case_comes_within_one_percent(string name, double published) => Assert.That(
        CostOf(DesignUntil(Read(CasePaths.External($"cost/{name}.json")), 1.01 * published, ForCost with { ParallelUtilities = true })),
        Is.AtMost(1.01 * published));

    [Test]
    public void One_branch_gives_no_splits()
    {
        Problem problem = Read(Path.Combine(CasePaths.Repository, "samples", "costed", "example2-costed.json"));
        Assert.That(DesignUntil(problem, double.PositiveInfinity, ForCost with { MaxBranches = 1, Effort = 0.01 }).Valid().Splits, Is.Zero);
    }

    [Test]
    public void Free_area_and_no_approach_still_give_a_sized_network()
    {
        Problem problem = EqualFlows(0, steam: 200).ExchangerCost(100, 0, 1).Build();
        Assert.That(CostOf(DesignOf(problem, ForCost)), Is.InRange(100, 320));
    }

    [Test]
    public void Only_the_exchanger_approach_limits_it()
    {
        Problem problem = EqualFlows(30, steam: 160).ExchangerApproach(5).ExchangerCost(0, 100, 1).Build();
        Assert.That(Synthesis.Design(problem, new() { Objective = DesignObjective.Cost, Threads = 1 }).Check?.IsValid, Is.True);
    }

    [Test]
    public void A_cooler_comes_last_on_a_condensing_stream_though_either_order_costs_the_same([Range(0, 7)] int seed)
    {
        Problem problem = new ProblemBuilder(10)
            .Add(Stream.FromDuty("Vapour", 120, 120, 1000, StreamKind.Hot).WithFilmCoefficient(1))
            .Cold("Feed", 20, 80, 5, 1)
            .Cold("Wash", 30, 90, 4, 1)
            .HotUtility("Steam", 200, 200, 80, 1)
            .ColdUtility("Water", 10, 20, 20, 1)
            .ExchangerCost(1000, 100, 1)
            .Build();

        Network network = DesignOf(problem, ForCost with { Seed = seed }).Valid();

        string last = network.Pipes.Single(pipe => pipe is { Stream: "Vapour", To: Pipe.Target }).From;
        Assert.That(network.Exchangers.Single(exchanger => exchanger.Name == last).Cold, Is.EqualTo("Water"));
    }

    [Test]
    public void No_exchanger_is_left_with_a_trace_of_load() => RandomProblems.Everything.Check(30, problem =>
    {
        Network network = DesignOf(problem, Brief with { Objective = DesignObjective.Cost }).Valid();
        IEnumerable<double> parts =
            from exchanger in network.Exchangers
            from period in problem.Periods
            let duty = period.Streams.Where(own => own.Name == exchanger.Hot || own.Name == exchanger.Cold).Min(own => (double?)own.Duty)
            where exchanger.LoadIn(period.Name) > 0
            select exchanger.LoadIn(period.Name) / duty!.Value;
        Assert.That(parts, Is.All.GreaterThan(1e-6));
    });

    [Test]
    public void Missing_cost_data_is_listed() => Assert.That(
        () => DesignOf(Read(CasePaths.Example(1)), ForCost),
        Throws.TypeOf<ProblemException>().With.Message.Contains("cost law").And.Message.Contains("'H2'"));

    private static ProblemBuilder EqualFlows(double minApproach, double steam) => new ProblemBuilder(minApproach)
        .Add(Stream.FromHeatCapacityFlow("H", 150, 50, 10).WithFilmCoefficient(1)).Add(Stream.FromHeatCapacityFlow("C", 50, 150, 10).WithFilmCoefficient(1))
        .HotUtility("Steam", steam, steam, 80, 1).ColdUtility("Water", 10, 10, 20, 1);

    private static double CostOf(NetworkDesign design) =>
        NetworkCosting.Price(NetworkSimulator.Simulate(design.Matches.Targets.Problem, design.Valid()))?.TotalAnnualCost ?? double.NaN;
}
