using ClosedXML.Excel;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Tests;

internal sealed class PracticeReportTests
{
    private static readonly SynthesisResult Crude = Finished("crude");

    [Test]
    public void The_page_shows_types_shells_rules_cautions_and_carbon() => Assert.That(
        HtmlReport.ToHtml(Crude),
        Does.Contain("Alloy shells").And.Contain("Least Ft").And.Contain("Q = U × A × Ft × LMTD").And.Contain("MWh per year")
            .And.Contain("ends in a trim for 10% of its duty").And.Contain("inside its bypass").And.Contain("carbon at 40 a tonne"));

    [Test]
    public void The_diagram_counts_shells_and_names_cautions() =>
        Assert.That(GridDiagram.ToSvg(Crude), Does.Contain("2 shells").And.Contain("Far closer inside a bypass"));

    [Test]
    public void The_page_tells_a_crossed_process_pinch_and_the_price_of_forbidding() => Assert.That(
        HtmlReport.ToHtml(Finished("dairy")),
        Does.Contain("the target sends heat across it").And.Contain("Utility pinch").And.Contain("The forbidden matches add 11"));

    [Test]
    public void The_workbook_has_a_sheet_for_each()
    {
        using var content = new MemoryStream();
        ExcelReport.Write(Crude, content);
        using var workbook = new XLWorkbook(content);

        Assert.That(
            workbook.Worksheets.Select(sheet => sheet.Name),
            Is.SupersetOf(["Cautions", "Exchanger types", "Rules", "Utilities in a year"]));
    }

    public static SynthesisResult Finished(string plant)
    {
        Problem problem = ProblemFile.Read(CasePaths.Own($"practice/{plant}.json")).Problem;
        Network network = ResultFile.ReadNetwork(CasePaths.Own($"practice/finished/{plant}.json"));
        return SynthesisResult.From(NetworkChecker.Check(problem, network, UtilityTargeter.Target(problem)));
    }
}
