using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Networks.Checking;

namespace HeatIntegration.Tests.Networks;

/// <summary>H falls from 130 to 110 against C, which rises from 15 to 85 and is then heated to 95. U is 1.</summary>
internal sealed class RuleCheckTests
{
    private static readonly double CounterCurrentArea = 700 * Math.Log(95 / 45.0) / 50;
    private static readonly double ShellArea = CounterCurrentArea / 0.943836;

    private static readonly Dictionary<string, (ViolationKind Kind, ProblemBuilder Problem, Network Network)> Breaches = new()
    {
        ["capacity"] = (ViolationKind.Capacity, Plant(capacity: 99), Sized()),
        ["fouling"] = (ViolationKind.Area, Plant(fouling: 0.01), Sized()),
        ["known U"] = (ViolationKind.Area, Plant(), Sized().Changing("E", unit => unit.WithOverallCoefficient(0.99))),
        ["area without Ft"] = (ViolationKind.Area, Plant().Add(Shells()), Sized()),
        ["least Ft"] = (ViolationKind.MinFt, Plant().Add(Shells(minFt: 0.95)), Sized(ShellArea)),
        ["largest shell"] = (ViolationKind.ShellArea, Plant().Add(Shells(largest: 11)), Sized(ShellArea)),
        ["unknown type"] = (ViolationKind.UnknownType, Plant(), Sized().Changing("E", unit => unit.WithType("Plates"))),
        ["least load"] = (ViolationKind.MinLoad, Plant().MinLoad(101), Sized()),
        ["required load"] = (ViolationKind.RequiredMatch, Plant().Require("H", "C", 701), Sized()),
        ["required pair"] = (ViolationKind.RequiredMatch, Plant().Require("H", "Water", 0), Sized()),
        ["branches"] = (ViolationKind.Branches, Plant().Add(new StreamRule("C", maxBranches: 1)), Split("E", Route.Series())),
        ["branches drawn as two splits"] = (
            ViolationKind.Branches,
            Plant().Add(new StreamRule("C", maxBranches: 2)),
            Split("E", Route.Parallel(Route.Series(), Route.Series()))),
        ["no trim"] = (ViolationKind.Trim, Plant().Add(new StreamRule("H", trim: 0.1)), Sized()),
        ["small trim"] = (ViolationKind.Trim, Plant().Add(new StreamRule("C", trim: 0.5)), Sized()),
        ["limit in a branch"] = (
            ViolationKind.TemperatureLimit, Plant().Add(new StreamRule("C", temperatureLimit: 100)), Split("E", Route.Series())),
        ["limit in a bypass"] = (
            ViolationKind.TemperatureLimit,
            Plant().Add(new StreamRule("C", temperatureLimit: 100)),
            Sized(700 * Math.Log(95 / 27.5) / 67.5).Changing("E", unit => unit.WithOperation(unit.Loads, StreamKind.Cold, InP1(0.2)))),
    };

    public static IEnumerable<ViolationKind> Kinds => Breaches.Values.Select(breach => breach.Kind);

    private static IEnumerable<string> BreachNames => Breaches.Keys;

    [TestCaseSource(nameof(BreachNames))]
    public void A_breach_is_named_and_nothing_else(string name)
    {
        (ViolationKind kind, ProblemBuilder problem, Network network) = Breaches[name];

        Assert.That(NetworkChecker.Check(problem.Build(), network).Violations.Select(violation => violation.Kind), Is.EqualTo([kind]));
    }

    [Test]
    public void A_network_at_the_edge_of_every_rule_passes()
    {
        Problem problem = Plant(capacity: 100).Add(Shells(0.9438, 11.09)).MinLoad(700).Require("H", "C", 700)
            .Add(new StreamRule("C", 1, 0.125, 95)).Build();

        Assert.That(NetworkChecker.Check(problem, Sized(ShellArea)).Violations, Is.Empty);
    }

    [Test]
    public void Installed_exchangers_are_free_of_the_rules_for_new_ones() => Assert.That(
        NetworkChecker.Check(Plant().Add(Shells(0.99, 5)).MinLoad(5000).Build(), Sized(ShellArea).AsExisting()).Violations, Is.Empty);

    [Test]
    public void Capital_counts_shells_duty_and_splits()
    {
        Problem problem = Plant().ExchangerCost(1000, 100, 0.5, 0.2).SplitCost(300)
            .Add(new ExchangerType("Furnace", hot: ["Steam"], cost: new(perArea: 0, perDuty: 7, dutyExponent: 0.5))).Build();
        Network network = Split("E", Route.Series())
            .Changing("E", unit => unit.WithArea(18).WithShells(2)).Changing("Heater", unit => unit.WithArea(1));

        NetworkCost cost = NetworkCosting.Price(NetworkSimulator.Simulate(problem, network))!;

        Assert.That(cost.TotalAnnualCost, Is.EqualTo((0.2 * (1600 + 1070 + 300)) + 10_000).Within(1e-9));
    }

    [TestCase(85, 0.943836)]
    [TestCase(35, 0.992569)]
    public void One_shell_has_the_textbook_Ft(double coldOutlet, double expected) =>
        Assert.That(ExchangerSides.Correction(new(0, 130, coldOutlet), new(1, 110, 15), 1), Is.EqualTo(expected).Within(5e-7));

    [Test]
    public void Ft_agrees_with_the_effectiveness_of_shells_in_series(
        [Range(1, 8)] int shells, [Values(0.3, 0.999, 1 - 1e-9, 1, 1 + 1e-9, 1.001, 2.5)] double ratio)
    {
        const double UnitsPerShell = 0.9;
        double root = Math.Sqrt(1 + (ratio * ratio));
        double each = 2 / (1 + ratio + (root / Math.Tanh(UnitsPerShell * root / 2)));
        double all = each;
        for (int shell = 1; shell < shells; shell++)
        {
            all = (all + each - ((1 + ratio) * all * each)) / (1 - (ratio * all * each));
        }

        ProfilePoint hotEnd = new(0, 100, 100 * all), coldEnd = new(1, 100 - (100 * ratio * all), 0);
        double expected = 100 * all / (shells * UnitsPerShell) / ExchangerSides.LogMean(hotEnd.Approach, coldEnd.Approach);

        Assert.That(ExchangerSides.Correction(hotEnd, coldEnd, shells), Is.EqualTo(expected).Within(1e-9));
    }

    [Test]
    public void Rules_that_contradict_each_other_are_refused_by_name()
    {
        Assert.That(() => Plant().Require("H", "C", 1).Forbid("H", "C").Build(), Refusal("H-C: it is also a forbidden match"));
        Assert.That(() => Plant().Add(new StreamRule("C", temperatureLimit: 90)).Build(), Refusal("limit of 90 stops it short"));
        Assert.That(() => Plant().Add(new StreamRule("D", trim: 0.1)).Build(), Refusal("'D': there is no such stream"));
        Assert.That(() => Plant().Add(new ExchangerType("Plates", hot: ["C"])).Build(), Refusal("no hot stream or utility 'C'"));
    }

    [Test]
    public void Rules_that_no_design_can_keep_are_named()
    {
        static string Conflict(ProblemBuilder problem) => RuleConflicts.In(problem.Build()).Single();

        Assert.That(Conflict(Plant().MinLoad(750)), Does.Contain("'H' has at most 700 kW, below the least load"));
        Assert.That(Conflict(Plant().Require("H", "C", 701)), Does.Contain("H-C: its load of 701 kW is out of reach"));
        Assert.That(Conflict(Plant().Forbid("Steam", "C").Add(new StreamRule("C", trim: 0.1))), Does.Contain("its trim of 0.1"));
        Assert.That(RuleConflicts.In(Plant().MinLoad(700).Require("H", "C", 700).Add(new StreamRule("C", trim: 1)).Build()), Is.Empty);
    }

    private static NUnit.Framework.Constraints.ContainsConstraint Refusal(string words) =>
        Throws.TypeOf<ProblemException>().With.Message.Contains(words);

    private static Dictionary<string, double> InP1(double figure) => new() { ["P1"] = figure };

    private static ExchangerType Shells(double minFt = 0.8, double? largest = null) =>
        new("Shells", flow: FlowArrangement.ShellAndTube, minFt: minFt, maxShellArea: largest);

    private static ProblemBuilder Plant(double? capacity = null, double fouling = 0) => new ProblemBuilder(10)
        .Add(Stream.FromDuty("H", 130, 110, 700).WithFilmCoefficient(2).WithFouling(fouling))
        .Cold("C", 15, 95, 10, 2)
        .Add(new Utility("Steam", StreamKind.Hot, 190, 190, 100, 2).WithCapacity(capacity))
        .ColdUtility("Water", 10, 20, 10, 2);

    private static NetworkBuilder Units(double? area, double? heaterArea) => new NetworkBuilder()
        .Exchanger("E", "H", "C", area, [("P1", 700)]).Exchanger("Heater", "Steam", "C", heaterArea, [("P1", 100)]).Route("H", "E");

    private static Network Sized(double? area = null) => Units(area ?? CounterCurrentArea, 1.01).Route("C", "E", "Heater").Build();

    private static Network Split(Route main, Route rest) =>
        Units(null, null).Route("C", Route.Parallel(main.WithShare(0.8), rest), "Heater").Build();
}
