using System.Xml.Linq;
using ClosedXML.Excel;
using HeatIntegration.Files;
using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Tests;

/// <summary>A name is text wherever it is shown, whatever it holds and however long it is.</summary>
[TestFixture(0)]
[TestFixture(2000)]
public sealed class HostileNameTests(int padding)
{
    private const string Escaped = "&lt;script&gt;x()";

    private readonly HostilePlant names = new(padding);

    private static IEnumerable<string> Kinds => HostileResults.Kinds;

    [TestCaseSource(nameof(Kinds))]
    public void In_the_page_of(string kind) => Assert.That(
        HtmlReport.ToHtml(Result(kind)), Does.Contain(Escaped).And.Not.Contain("<script").And.Not.Match(HostilePlant.Active));

    [Test]
    public void In_each_picture()
    {
        string[] pictures =
        [
            Charts.HeatPumpsAndStores(Result("equipment")), Charts.GrandCompositeCurve(Result("equipment"), names.Name("Night")),
            Charts.Costs(Result("equipment")), Charts.Designs(Result("designs")), Charts.Retrofit(Result("retrofit")),
            .. Kinds.Select(kind => GridDiagram.ToSvg(Result(kind))), .. Kinds.Select(kind => Charts.UtilitiesByPeriod(Result(kind))),
        ];

        Assert.That(pictures.SelectMany(svg => XElement.Parse(svg).All("script")), Is.Empty);
        Assert.That(pictures, Has.None.Match(HostilePlant.Active));
        Assert.That(pictures.Select(svg => (double)XElement.Parse(svg).Attribute("width")!), Has.All.LessThan(3000));
    }

    [TestCase("equipment", "Pump Tank Tubular Night")]
    [TestCase("designs", "Product Steam")]
    [TestCase("check", "Recovery Tubular Day Works")]
    [TestCase("rate", "Recovery Night")]
    [TestCase("retrofit", "Recovery Tubular")]
    public void In_the_workbook_of(string kind, string expected)
    {
        using XLWorkbook workbook = Workbooks.Of(Result(kind));
        List<IXLCell> cells = [.. workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed())];

        Assert.That(cells.Where(cell => cell.HasFormula), Is.Empty);
        Assert.That(
            cells.Where(cell => cell.DataType == XLDataType.Text).Select(cell => cell.GetText()),
            Is.SupersetOf(expected.Split(' ').Select(names.Name)));
    }

    [TestCaseSource(nameof(Kinds))]
    public void In_the_network_read_back_from_the_workbook_of(string kind)
    {
        SynthesisResult result = Result(kind);
        using var workbook = new MemoryStream();
        ExcelReport.Write(result, workbook);
        workbook.Position = 0;
        Network network = NetworkFile.Read(workbook, result.Problem).Network;
        static (string, string, string?, double) Facts(Exchanger unit) =>
            (unit.Hot, unit.Cold, unit.Type, Math.Round(unit.Loads.Values.Sum(), 3));

        Assert.That(network.Exchangers.Select(Facts), Is.EqualTo(result.Network!.Exchangers.Select(Facts)));
    }

    private SynthesisResult Result(string kind) => HostileResults.Of(kind, padding);
}
