using System.Xml.Linq;
using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Docs.Tests;

/// <summary>Holds the picture of a move in docs/design.md, which the product does not draw, to the simulator.</summary>
[SetCulture("")]
public class WorkedMoveTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly Problem Example = new ProblemBuilder(minApproach: 10)
        .HotUtility("Steam", 250, 250, cost: 100)
        .Hot("P", 200, 70, 10).Cold("A", 30, 200, 5).Cold("B", 80, 180, 10)
        .Build();

    [TestCase(0, "E1", "E2", 800, 300, 50, 500, true)]
    [TestCase(1, "E2", "E1", 800, 300, 50, 500, false)]
    [TestCase(2, "E2", "E1", 650, 300, 50, 500, true)]
    [TestCase(3, "E2", "E1", 300, 1000, 550, 0, true)]
    public void A_panel_shows_the_temperatures_that_its_loads_give(
        int panel, string first, string second, double e1, double e2, double heaterA, double heaterB, bool keepsApproach)
    {
        Network network = new NetworkBuilder()
            .Exchanger("E1", "P", "A", loads: [("P1", e1)])
            .Exchanger("E2", "P", "B", loads: [("P1", e2)])
            .Exchanger("HA", "Steam", "A", loads: [("P1", heaterA)])
            .Exchanger("HB", "Steam", "B", loads: [("P1", heaterB)])
            .Route("P", first, second).Route("A", "E1", "HA").Route("B", "E2", "HB")
            .Build();
        var states = NetworkSimulator.Simulate(Example, network).Periods[0].Exchangers;
        var figures = states.SelectMany(state => new[] { $"{state.Load:0} kW", $"{state.ColdOutlet:0}" })
            .Concat(states.Take(2).Select(state => $"{state.HotOutlet:0}"));
        XDocument picture = XDocument.Load(Path.Combine(CasePaths.Repository, "docs", "pictures", "move.svg"));
        var labels = picture.Descendants(Svg + "g").ElementAt(panel).Elements(Svg + "text").Select(label => label.Value);
        var violations = NetworkChecker.Check(Example, network).Violations;
        using (Assert.EnterMultipleScope())
        {
            Assert.That(figures.Except(labels), Is.Empty);
            Assert.That(violations.All(violation => violation.Kind != ViolationKind.Approach), Is.EqualTo(keepsApproach));
        }
    }

    [Test]
    public void The_steam_is_at_its_target() =>
        Assert.That(Synthesis.Target(Example).Targets!.Periods[0].Utilities["Steam"], Is.EqualTo(550).Within(1e-6));
}
