using ClosedXML.Excel;

namespace HeatIntegration.Reports.Tests;

public sealed class ExcelReportTests
{
    [Test]
    public void Targets_exchangers_and_pipes_are_real_numbers_under_headers_with_units()
    {
        using XLWorkbook workbook = Workbooks.Of(Results.Sample);

        Assert.That(workbook.Numbers("Targets", "Water [kW]"), Is.EqualTo([630, 630]).Within(1e-9));
        Assert.That(workbook.Numbers("Exchangers", "Load Q [kW]"), Is.EqualTo([450, 320, 630, 360, 210, 630]));
        Assert.That(workbook.Numbers("Exchangers", "Hot out [°C]")[0], Is.EqualTo(125).Within(1e-9));
        Assert.That(workbook.Numbers("Pipes", "Share of the stream [%]")[..2], Is.EqualTo([60, 40]).Within(1e-9));
    }

    [Test]
    public void The_cost_sheets_add_up_to_the_total()
    {
        SynthesisResult result = Results.Sample;
        using XLWorkbook workbook = Workbooks.Of(result);
        double exchangers = workbook.Numbers("Equipment", "Cost [per year]").Sum();

        Assert.That(exchangers + workbook.Numbers("Cost by utility", "Cost [per year]").Sum(), Is.EqualTo(result.Cost!.TotalAnnualCost).Within(1e-6));
        Assert.That(workbook.Numbers("Cost by period", "Utility cost [per year]"), Is.EqualTo([4725, 1575]).Within(1e-6));
    }

    [Test]
    public void Hostile_names_are_text_as_typed()
    {
        using XLWorkbook workbook = Workbooks.Of(Results.Hostile);
        List<IXLCell> cells = [.. workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed())];

        Assert.That(cells.Where(cell => cell.HasFormula), Is.Empty);
        Assert.That(cells.Where(cell => cell.DataType == XLDataType.Text).Select(cell => cell.GetText()), Is.SupersetOf(Results.HostileNames));
    }

    [Test]
    public void Names_that_a_cell_cannot_hold_do_not_spoil_the_workbook()
    {
        string[] names = ["bell\a", "half\ud800", new('x', 40_000)];
        using XLWorkbook workbook = Workbooks.Of(Synthesis.Target(
            names.Aggregate(new ProblemBuilder(10).ColdUtility("Water", 10, 20, 1), (builder, name) => builder.Hot(name, 90, 50, 1)).Build()));

        Assert.That(workbook.Worksheet("Streams").Column(2).CellsUsed().Select(cell => cell.GetText()[..4]), Is.EqualTo(["Stre", "bell", "half", "xxxx"]));
    }

    [Test]
    public void Targets_alone_get_the_sheets_that_apply()
    {
        using XLWorkbook workbook = Workbooks.Of(Synthesis.Target(Results.SampleProblem));

        Assert.That(
            workbook.Worksheets.Select(sheet => sheet.Name),
            Is.EqualTo(["Summary", "Targets", "Utilities in a year", "Cost targets", "Curves", "Streams", "Utilities"]));
    }
}
