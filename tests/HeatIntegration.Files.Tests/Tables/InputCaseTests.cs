using System.Globalization;
using HeatIntegration.Benchmarks.Inputs;
using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

/// <summary>Every row of tests/cases/inputs/expected.csv: its targets, and what its last column says.</summary>
internal sealed class InputCaseTests
{
    private static readonly Dictionary<string, string[]> Rows =
        SampleTable.CellsOf(File.ReadAllText(CasePaths.Own("inputs/expected.csv")).ReplaceLineEndings("\n"))
            .Skip(1).ToDictionary(row => row[0]);

    private static readonly Dictionary<string, Action<ProblemFile>> Remarks = new()
    {
        ["named-utilities.csv"] = file =>
        {
            Assert.That(UtilitiesOf(file), Is.EqualTo(["HU", "CU"]));
            Assert.That(file.Warnings, Has.One.Contains("utility 'HU' was ignored").And.One.Contains("utility 'CU' was ignored"));
        },
        ["utility-like-names.csv"] = file =>
            Assert.That(file.Warnings, Has.One.Match("'HP Steam', 'Cooling water'.*'hot utility'.*'Type'")),
        ["operating-case.csv"] = file => Assert.That(file.Problem.Periods, Has.Length.EqualTo(2)),
        ["upper-heading-only.csv"] = file => Assert.That(StreamsOf(file), Has.Length.EqualTo(4).And.No.Member("Spare dryer")),
        ["two-heading-rows.csv"] = file =>
        {
            Assert.That(StreamsOf(file), Is.EqualTo(["Kettle vapour", "Rinse return", "Syrup feed", "Wash liquor"]));
            Assert.That(UtilitiesOf(file), Is.EqualTo(["Steam", "Tower water"]));
            Assert.That(file.Problem.ExchangerCost!.AnnualCostOf(10), Is.EqualTo(3000 + (420 * Math.Pow(10, 0.8))).Within(1e-9));
            Assert.That(UtilityTargeter.Target(file.Problem).Periods[0].Cost, Is.EqualTo(20670).Within(1e-6));
        },
        ["unknown-flow-column.csv"] = file => Assert.That(file.Problem.Periods[0].Streams[0].HeatCapacityFlow, Is.EqualTo(6)),
        ["time-columns.csv"] = file => Assert.That(file.Warnings, Has.One.Contains("'tstart' was taken for a time")),
        ["tmin-label.csv"] = file => Assert.That(file.Problem.MinApproach, Is.EqualTo(15)),
        ["utility-range.csv"] = file => Assert.That(Describe(file.Problem), Does.Contain("Cooling water 18>28")),
        ["side-by-side.xlsx"] = file => Assert.That(UtilitiesOf(file), Is.EqualTo(["Steam", "Tower water"])),
        ["type-codes.csv"] = file => Assert.That(file.Warnings, Has.One.Contains("left out: 'Brine', 'Boiler'")),
        ["historian-wide.csv"] = file => Assert.That(StreamsOf(file), Is.EqualTo(["Product", "Effluent", "Feed", "Wash water"])),
        ["historian-shutdown.csv"] = file =>
        {
            Assert.That(file.Problem.Periods.Select(period => period.Streams.Length), Is.EqualTo([4, 4, 3, 3, 4, 4]));
            Assert.That(file.Warnings, Has.One.Contains("Product").And.One.Contains("'Product' 2"));
        },
        ["percent-format.xlsx"] = file => Assert.That(file.Problem.ExchangerCost!.AnnualFactor, Is.EqualTo(0.2)),
        ["units-in-format.xlsx"] = file => Assert.That(Describe(file.Problem), Is.EqualTo("P1 x1: H1 200>100 2500 kW; C1 50>150 3000 kW")),
        ["hours-as-time.xlsx"] = file => Assert.That(file.Problem.Periods.Select(period => period.Duration), Is.EqualTo([5000, 3000])),
        ["seconds-apart.xlsx"] = file => Assert.That(file.Problem.Periods, Has.Length.EqualTo(3)),
        ["strict.xlsx"] = file => Assert.That(StreamsOf(file), Is.EqualTo(["H1", "C1", "C2"])),
        ["hidden-row.xlsx"] = file => Assert.That(file.Warnings, Has.One.Contains("row 4: this row is hidden")),
        ["decomposed-accent.csv"] = file => Assert.That(StreamsOf(file), Is.EqualTo(["K\u00fchler", "C1"])),
    };

    private static IEnumerable<string> Files => Rows.Keys;

    private static IEnumerable<string> WorkbookFiles => Files.Where(IsWorkbook);

    [TestCaseSource(nameof(Files))]
    public void A_table_gives_its_right_answer(string name) =>
        Check(name, IsWorkbook(name) ? InputWorkbooks.Make(name) : File.ReadAllBytes(CasePaths.Own($"inputs/{name}")));

    [TestCaseSource(nameof(WorkbookFiles))]
    public void So_does_the_workbook_as_it_was_saved(string name) => Check(name, File.ReadAllBytes(CasePaths.External($"inputs/{name}")));

    private static void Check(string name, byte[] content)
    {
        string[] row = Rows[name];
        if (row[2] == "")
        {
            Assert.That(Refusal(content).Message, Does.Contain("holds 2500000, but its number format shows 2500"));
            return;
        }

        ProblemFile file = Read(content, row[1] == "" ? null : Figures(row[1].Split(' ')[1])[0]);
        UtilityTargets targets = UtilityTargeter.Target(file.Problem);
        IEnumerable<double> Loads(StreamKind kind) => targets.Periods.Select(period =>
            file.Problem.Utilities.Where(utility => utility.Kind == kind).Sum(utility => period.Utilities[utility.Name]));

        Assert.That(Loads(StreamKind.Hot), Is.EqualTo(Figures(row[2])).Within(1e-3));
        Assert.That(Loads(StreamKind.Cold), Is.EqualTo(Figures(row[3])).Within(1e-3));
        if (row[4] != "")
        {
            Remarks[name](file);
        }
    }

    private static bool IsWorkbook(string name) => name.EndsWith(".xlsx", StringComparison.Ordinal);

    private static double[] Figures(string list) =>
        Array.ConvertAll(list.Split(';'), text => double.Parse(text, CultureInfo.InvariantCulture));

    private static string[] UtilitiesOf(ProblemFile file) => [.. file.Problem.Utilities.Select(utility => utility.Name)];

    private static string[] StreamsOf(ProblemFile file) =>
        [.. file.Problem.Periods.SelectMany(period => period.Streams).Select(stream => stream.Name).Distinct()];
}
