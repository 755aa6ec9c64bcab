using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace HeatIntegration.Cli.Tests;

public class CommandTests : ToolFixture
{
    [Test]
    [SetCulture("de-DE")]
    public void Target_prints_the_reports_figures_in_any_culture() =>
        Expect(Run("target", Example, "--min-approach", "10.0"), 0, @"P1 +338\.400 +432\.154 +770\.554 +249/239");

    [TestCase("auto")]
    [TestCase("plain")]
    public void Match_proves_seven_units_and_lists_both_sets(string engine)
    {
        Expect(Run("match", Example, "--engine", engine, "--alternatives", "5", "--json", Scratch("r.json")), 0, @"7 units, proven optimal\.\s+Equally good match sets: 2");
        Assert.That((string?)Json("r.json")["matches"]!["status"], Is.EqualTo("optimal"));
    }

    [Test]
    [SetCulture("tr-TR")]
    public void Match_counts_pairs_and_writes_the_model()
    {
        Expect(Run("match", Example, "--count", "PAIRS", "--write-model", Scratch("m.mps")), 0, "6 pairs, proven");
        Assert.That(File.ReadAllText(Scratch("m.mps")), Does.Contain("INTORG").And.EndWith("ENDATA\n"));
    }

    [Test]
    public void Design_writes_every_kind_of_file()
    {
        Expect(
            Run("design", Save(Plant()), "--json", Scratch("new/r.json"), "--report", Scratch("r.html"), "--excel", Scratch("r.xlsx"), "--diagram", Scratch("r.svg")),
            0,
            "Network: 3 exchangers.*meets the utility targets[^$]*Annual cost");
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Json("new/r.json")["network"]!["exchangers"]!.AsArray(), Has.Count.EqualTo(3));
            Assert.That(File.ReadAllText(Scratch("r.html")), Does.Contain("<svg"));
            Assert.That(File.ReadAllText(Scratch("r.xlsx")), Does.StartWith("PK"));
            Assert.That(XDocument.Load(Scratch("r.svg")).Root!.Name.LocalName, Is.EqualTo("svg"));
        }
    }

    [Test]
    public void The_cost_objective_is_no_dearer()
    {
        double Cost(params string[] more) => (double)JsonNode.Parse(Run(["design", Save(Plant()), "--json", "-", .. more]).Output)!["network"]!["totalAnnualCost"]!;
        Assert.That(Cost("--objective", "cost", "--exchanger-approach", "1", "--max-branches", "1", "--parallel-utilities", "--time-limit", "10"), Is.LessThan(Cost()));
    }

    [Test]
    public void A_design_is_operable_at_its_own_periods_and_misses_at_a_harder_one()
    {
        Run("design", Save(Plant()), "--json", Scratch("n.json"));
        Expect(Run("rate", Scratch("problem.json"), "--network", Scratch("n.json")), 0, "Operable in 1 of 1 period");
        Expect(Run("rate", Save(Plant(flow: 6)), "--network", Scratch("n.json"), "--json", Scratch("r.json")), 1, "Misses", "misses a target in 1 of");
        Assert.That((bool)Json("r.json")["rating"]![0]!["operable"]!, Is.False);
    }

    [Test]
    public void A_design_for_flexibility_has_the_index_that_was_asked_for()
    {
        Expect(Run("design", Save(Plant()), "--flexibility", "1", "--json", Scratch("n.json")), 0, "Flexibility added");
        Expect(Run("flexibility", Scratch("problem.json"), "--network", Scratch("n.json"), "--json", Scratch("f.json")), 0, "Flexibility index");
        Assert.That((double)Json("f.json")["flexibility"]!["index"]!, Is.AtLeast(0.999));
    }

    [Test]
    public void Sweep_marks_the_best_approach() => Expect(Run("sweep", Save(Plant()), "--approaches", "2,5,40"), 0, @"\n +5\.000 .* best");

    [TestCase("t.csv")]
    [TestCase("t.xlsx")]
    public void A_template_converts_to_a_problem_with_an_answer(string name)
    {
        Expect(Run("template", Scratch(name)), 0);
        Assert.That(Run("convert", Scratch(name), "--min-approach", "10", "--json", Scratch("p.json")).Code, Is.Zero);
        Expect(Run("target", Scratch("p.json")), 0, "Utility targets");
        Expect(Run("template", Scratch(name)), 2, error: "exists");
    }

    [Test]
    public void A_problem_without_an_answer_exits_1_and_is_still_written()
    {
        Expect(Run("design", CasePaths.Own("edge/out-of-reach.json"), "--json", Scratch("r.json"), "--diagram", Scratch("r.svg")), 1, "no target", "kW");
        Assert.That((File.Exists(Scratch("r.json")), File.Exists(Scratch("r.svg"))), Is.EqualTo((true, false)));
    }

    [Test]
    public void A_run_that_ends_before_any_answer_exits_3()
    {
        Expect(Run("match", Example, "--time-limit", "1e-9"), 3, error: "time limit");
        Expect(Run(["match", Example], isLive: false, new CancellationToken(canceled: true)), 3, error: "cancelled");
    }

    [Test]
    public void A_solver_that_will_not_load_exits_3() => Expect(Run("match", Example, "--highs", Example), 3, error: "is not a native library");
}
