using ClosedXML.Excel;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tests.Browser;

public sealed class MachineReportTests
{
    private static readonly Lazy<SynthesisResult> Column = new(() => Synthesis.Design(Case("column")));
    private static readonly Lazy<SynthesisResult> Tariff = new(() => Synthesis.Target(Case("tariff")));

    [Test]
    public void The_grand_composite_curve_shows_both_ends_of_a_heat_pump() => Assert.That(
        Svg.Texts(Charts.GrandCompositeCurve(Column.Value)),
        Is.SupersetOf(["Pump condenser 2000 kW", "Pump evaporator 1628 kW", "Pump: lift 38 K, COP 5.37"]));

    [Test]
    public void The_grid_diagram_says_what_it_draws() =>
        Assert.That(Svg.Texts(GridDiagram.ToSvg(Column.Value)), Has.One.EqualTo("Heat pump Pump: COP 5.37, 372.3 kW of electricity"));

    [Test]
    public void The_total_and_its_chart_include_the_machines()
    {
        Assert.That(
            HtmlReport.ToHtml(Column.Value), Does.Contain($"<dt>Total cost</dt><dd>{Figures.Amount(Column.Value.TotalAnnualCost!.Value)}"));
        Assert.That(Svg.Texts(Charts.Costs(Column.Value)), Is.SupersetOf(["Heat pump Pump", "Electricity"]));
    }

    [Test]
    public void The_cycle_is_drawn_and_listed()
    {
        Assert.That(Svg.Texts(Charts.HeatPumpsAndStores(Tariff.Value)), Is.SupersetOf(["Price of electricity", "Tank: content"]));
        using XLWorkbook workbook = Workbooks.Of(Tariff.Value);
        Assert.That(
            workbook.Numbers("Machines by period", "Tank content [kWh at the end]"),
            Is.EqualTo(Tariff.Value.Equipment!.Stores[0].Content).Within(1e-6));
        Assert.That(workbook.Numbers("With and without", "Before exchangers [per year]"), Is.EqualTo([265043.58, 323525]).Within(0.01));
    }

    [Test]
    public void With_nothing_built_the_price_that_would_pay_is_given()
    {
        SynthesisResult result = Synthesis.Target(Case("dear-power"));
        Assert.That(
            HtmlReport.ToHtml(result), Does.Contain("would pay with electricity below 2124 per kW and year, which is 242.4 per MWh"));
        Assert.That(() => Charts.HeatPumpsAndStores(result), Throws.ArgumentException);
    }

    [Test]
    public async Task No_labels_collide([Values] bool isDesigned)
    {
        await using OpenReport report = await OpenReport.OfAsync(isDesigned ? Column.Value : Tariff.Value);
        Assert.That(await report.CollisionsAsync(), Is.Empty);
    }

    private static Problem Case(string name) => ProblemFile.Read(CasePaths.Own($"electrify/{name}.json")).Problem;
}
