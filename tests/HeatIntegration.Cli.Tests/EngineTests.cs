using System.Text.Json.Nodes;

namespace HeatIntegration.Cli.Tests;

/// <summary>The options that choose how the engine works, from end to end.</summary>
public class EngineTests : ToolFixture
{
    private static string Practice(string name) => Path.Combine(CasePaths.Repository, "tests", "cases", "practice", name);

    [Test]
    public void Target_solves_its_LP_on_the_solver_and_writes_it()
    {
        Expect(Run("target", Example, "--engine", "plain", "--write-model", Scratch("t.mps")), 0, @"P1 +338\.400 +432\.154");

        Assert.That(File.ReadAllText(Scratch("t.mps")), Does.Contain("load_P1_").And.Not.Contain("INTORG"));
    }

    [Test]
    public void Without_splits_three_streams_get_few_exchangers_and_the_extra_utility_is_stated()
    {
        Outcome outcome = Run("design", Practice("no-splits.csv"), "--max-branches", "1", "--threads", "1", "--json", Scratch("r.json"));
        Expect(outcome, 0, error: "more than the targeted utilities, which costs");

        Assert.That(Json("r.json")["network"]!["exchangers"]!.AsArray(), Has.Count.AtMost(10));
    }

    [Test]
    public void Designs_lists_cheapest_networks_with_fewer_exchangers()
    {
        Expect(
            Run(
                "design",
                Save(Plant()),
                "--objective",
                "cost",
                "--designs",
                "3",
                "--json",
                Scratch("r.json"),
                "--report",
                Scratch("r.html")),
            0);
        int CountOf(JsonNode? holder) => holder!["network"]!["exchangers"]!.AsArray().Count;

        Assert.That(Json("r.json")["designs"]!.AsArray().Select(CountOf), Is.Not.Empty.And.All.LessThan(CountOf(Json("r.json"))));
    }
}
