using System.Globalization;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

public class TargetingCaseTests
{
    [TestCase(1, 0, 338.4, 432.154, 249.0)]
    [TestCase(1, 1, 1602.128, 0, null)]
    [TestCase(1, 2, 10, 1793.146, 259.0)]
    [TestCase(2, 0, 11, 1531.96, 249.0)]
    [TestCase(2, 1, 231.36, 347.424, 150.0)]
    [TestCase(2, 2, 0, 2925.856, null)]
    public void The_reports_targets_and_pinches(int example, int period, double steam, double water, double? pinch)
    {
        PeriodTarget target = Target(CasePaths.Example(example)).Periods[period];
        Assert.That(target.Utilities.Values, Is.EqualTo(new[] { steam, water }).Within(1e-9));
        Assert.That(target.Pinches, Is.EqualTo(pinch is { } hot ? new Pinch[] { new(hot, hot - 10) } : []));
        Assert.That(target.Subnetworks, Has.Length.EqualTo(target.Pinches.Length + 1));
    }

    [TestCaseSource(nameof(EdgeCases))]
    public void Edge_cases_cost_what_is_expected(string name, string costs)
    {
        UtilityTargets targets = Target(CasePaths.Own($"edge/{name}.json"));
        Assert.That(targets.IsFeasible, Is.EqualTo(costs.Length > 0));
        if (targets.IsFeasible)
        {
            Assert.That(targets.Periods.Select(period => period.Cost), Is.EqualTo(costs.Split(' ').Select(Number)).Within(1e-5));
        }
    }

    [Test]
    public void Every_public_instance_costs_what_was_published()
    {
        string[][] rows = [.. Rows(CasePaths.External("matches/reference.csv"))];
        Assert.That(rows, Is.Not.Empty);
        foreach (string[] row in rows)
        {
            UtilityTargets targets = Target(CasePaths.External($"matches/{row[0]}.json"));
            Assert.That(targets.IsFeasible, Is.EqualTo(row[2] != "infeasible"), row[0]);
            if (targets.IsFeasible)
            {
                Assert.That(targets.AnnualCost, Is.EqualTo(Number(row[2])).Within(1e-6).Percent, row[0]);
            }
        }
    }

    [TestCase("jones", new[] { 1300.0, 800 }, new[] { 6300.0, 7700 })]
    [TestCase("zweifel", new[] { 0.0, 0 }, new[] { 3.302, 0 })]
    public void Published_plants_need_their_utilities(string name, double[] heating, double[] cooling)
    {
        UtilityTargets targets = Target(CasePaths.External($"plants/{name}.json"));
        IEnumerable<double> Loads(StreamKind kind) =>
            targets.Periods.Select(period => period.UtilityStreams.Where(utility => utility.Kind == kind).Sum(utility => utility.Duty));
        Assert.That(Loads(StreamKind.Hot), Is.EqualTo(heating).Within(5e-4));
        Assert.That(Loads(StreamKind.Cold), Is.EqualTo(cooling).Within(5e-4));
    }

    [Test]
    public void Heat_out_of_reach_is_named_with_its_remedy()
    {
        UtilityTargets targets = Target(CasePaths.Own("edge/out-of-reach.json"));
        Assert.That(targets.Periods[0].IsFeasible, Is.True);
        Assert.That(targets.Message, Is.EqualTo(
            "Period 'P2': nothing can take 34 kW of stream 'H1' between 8 and 25 C. "
            + "Add a cold utility at -2 C or below, or relax its target."
            + " If a utility may come closer than the minimum approach, give it a smaller approachContribution of its own."));
    }

    [Test]
    public void Among_tied_prices_the_hottest_steam_serves_alone() => Assert.That(
        Target(CasePaths.Own("edge/tied-prices.json")).Periods[0].Utilities.Where(load => load.Value > 0).Select(load => load.Key), Is.EqualTo(new[] { "Steam" }));

    private static IEnumerable<TestCaseData> EdgeCases() => Rows(CasePaths.Own("edge/expected.csv")).Select(row => new TestCaseData(row[0], row[2]));

    private static IEnumerable<string[]> Rows(string path) => File.ReadLines(path).Skip(1).Select(line => line.Split(','));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static UtilityTargets Target(string path) => UtilityTargeter.Target(ProblemFile.Read(path).Problem);
}
