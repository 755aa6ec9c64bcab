namespace HeatIntegration.Cli.Tests;

public class EquipmentTests : ToolFixture
{
    private static string Column => CasePaths.Own("electrify/column.json");

    [Test]
    public void A_design_writes_the_expanded_problem_on_which_its_network_rates()
    {
        Outcome design = Run("design", Column, "--expanded", Scratch("x.json"), "--json", Scratch("r.json"));
        Expect(design, 0, @"Pump +60\.000 +98\.000 +5\.372[\s\S]*Proven optimal[\s\S]*for exchangers.*for electricity");
        Assert.That((double)Json("r.json")["equipment"]!["totalAnnualCost"]!, Is.GreaterThan(486684 + 5000));
        Assert.That(Json("x.json")["heatPumps"], Is.Null);
        Assert.That(Run("rate", Scratch("x.json"), "--network", Scratch("r.json")).Code, Is.Zero);
        Expect(Run("rate", Column, "--network", Scratch("r.json")), 2, error: "has heatPumps");
    }

    [Test]
    public void With_nothing_built_it_says_what_price_would_do()
    {
        Outcome target =
            Run("target", CasePaths.Own("electrify/dear-power.json"), "--expanded", Scratch("x.json"), "--json", Scratch("r.json"));
        Expect(target, 0, @"No heat pump or store is built[\s\S]*below 2,?12[34]");
        Assert.That(Json("r.json")["equipment"]!["heatPumps"]!.AsArray(), Is.Empty);
        Assert.That(Json("x.json")["periods"]![0]!["streams"]!.AsArray(), Has.Count.EqualTo(4));
    }
}
