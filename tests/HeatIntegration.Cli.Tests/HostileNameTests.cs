using HeatIntegration.Cli.Display;
using HeatIntegration.Equipment;
using HeatIntegration.Files;

namespace HeatIntegration.Cli.Tests;

/// <summary>A name does nothing to the terminal, and leaves each row of a table on one line.</summary>
[TestFixture(0)]
[TestFixture(40_000)]
public class HostileNameTests(int padding) : ToolFixture
{
    private readonly HostilePlant names = new(padding);

    [TestCase("target", "Pump Tank Night")]
    [TestCase("design", "Pump Tubular Product")]
    public void With_heat_pumps_and_stores(string command, string shown) =>
        ExpectInert(Run(command, Write("problem.json"), "--threads", "1"), shown);

    [TestCase("check", "Recovery Tubular Day")]
    [TestCase("rate", "Steam Night")]
    [TestCase("retrofit", "Recovery Tubular", "--max-changes", "0")]
    public void With_a_network_that_stands(string command, string shown, params string[] more)
    {
        ProblemFile.Write(EquipmentPlanner.Plan(ProblemFile.Read(Write("problem.json")).Problem).TargetsWithout.Problem, Scratch("p.json"));
        ExpectInert(Run([command, Scratch("p.json"), "--network", Write("results/check.json"), "--threads", "1", .. more]), shown);
    }

    [Test]
    public void In_the_refusal_of_a_table_of_exchangers()
    {
        Outcome outcome = Run("check", Write("problem.json"), "--network", CasePaths.Own("version2/network.csv"));
        Expect(outcome, 2, error: "<script>");
        Assert.That(outcome.Error, Does.Not.Match(HostilePlant.Active));
    }

    private string Write(string file)
    {
        string path = Scratch(Path.GetFileName(file));
        File.WriteAllText(path, names.Text(file));
        return path;
    }

    private static void ExpectInert(Outcome outcome, string shown)
    {
        Assert.That(outcome.Code, Is.Zero, outcome.Error);
        Assert.That(outcome.Output + outcome.Error, Does.Not.Match(HostilePlant.Active));
        Assert.That(outcome.Output, Does.Not.Match(@"(?m)^\s*w{10}"));
        foreach (string name in shown.Split(' ').Select(new HostilePlant(0).Name))
        {
            Assert.That(outcome.Output.Contains(Printable.Line(name), StringComparison.Ordinal), name);
        }
    }
}
