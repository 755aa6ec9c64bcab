using ClosedXML.Excel;
using HeatIntegration.Benchmarks.Inputs;
using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class WorkbookTests
{
    private const string Heading = "Name,Ts [C],Tt [C],CP [kW/K]";

    [TestCase("colberg-morari.xlsx", 20, 244.131, 172.596)]
    [TestCase("formulas.xlsx", 45, 0, 76155.887)]
    [TestCase("pulp-mill.xlsx", null, 155528.905, 58413.668)]
    [TestCase("unit-row.csv", 10, 4310, 47523.64)]
    [TestCase("sheet-per-period.xlsx", 10, 338.4 + 1602.128 + 10, 432.154 + 1793.146)]
    [TestCase("7sp4.dat", null, 2431.491, 1911.761)]
    public void Other_peoples_tables_give_their_known_targets(string file, double? minApproach, double hot, double cold)
    {
        Problem problem = ProblemFile.Read(CasePaths.External($"files/{file}"), new() { MinApproach = minApproach }).Problem;
        UtilityTargets targets = UtilityTargeter.Target(problem);
        double Load(StreamKind kind) => targets.Periods.Sum(period => problem.Utilities.Where(utility => utility.Kind == kind).Sum(utility => period.Utilities[utility.Name]));
        Assert.That(new[] { Load(StreamKind.Hot), Load(StreamKind.Cold) }, Is.EqualTo(new[] { hot, cold }).Within(1e-3));
    }

    [Test]
    public void An_error_value_is_no_blank() => Assert.That(
        Refusal(Workbooks.Xlsx(Sheet("Data", Heading + ",HTC\nH1,200,100,2,#DIV/0!"))).Message,
        Does.Contain("Sheet 'Data', row 2, column E").And.Contain("#DIV/0!"));

    [Test]
    public void An_error_value_is_no_blank_in_xls() => Assert.That(
        Refusal(Workbooks.Xls(SampleTable.CellsOf(Heading + ",HTC\nH1,200,100,2,#DIV/0!"))).Message,
        Does.Contain("row 2, column E").And.Contain("#DIV/0!"));

    [TestCase("#,##0.00;[Red]-#,##0.00", 2000)]
    [TestCase("_(* #,##0_);_(* (#,##0);_(* \"-\"??_);_(@_)", 2000)]
    [TestCase("0.00E+00", 2000)]
    [TestCase("# ?/?", 2000)]
    [TestCase("0.0,\"k\"", 2000)]
    [TestCase("0\\ \\W", 2)]
    [TestCase("[Blue]General\" MW\"", 2e6)]
    [TestCase("0.0,\" MW\"", 2000)]
    public void A_duty_is_what_its_format_shows(string format, double kilowatts) => Assert.That(
        Read(Workbooks.Formatted([["Name", "Ts", "Tt", "Duty"], ["H1", "200", "100", $"2000{{{format}}}"]]))
            .Problem.Periods[0].Streams[0].Duty,
        Is.EqualTo(kilowatts));

    [Test]
    public void A_format_that_contradicts_its_heading_is_refused() => Assert.That(
        Refusal(Workbooks.Formatted([["Name", "Ts", "Tt", "Duty [kW]"], ["H1", "200", "100", "2{0\" MW\"}"]])).Message,
        Does.Contain("shows '2 MW' under the heading 'Duty [kW]'"));

    [Test]
    public void Formulas_without_values_are_worked_out()
    {
        ProblemFile file = Read(Edited(workbook => workbook.Worksheet(1).Cell("H8").FormulaA1 = "F8/50+1"));
        Assert.That(file.Problem.Periods[0].Streams[0].HeatCapacityFlow, Is.EqualTo(5));
    }

    [Test]
    public void A_long_chain_of_formulas_without_values_is_worked_out()
    {
        const int Length = 5000;
        byte[] chained = Edited(workbook =>
        {
            workbook.Worksheet(1).Cell("H8").FormulaA1 = "Z100";
            Enumerable.Range(100, Length).ToList().ForEach(row => workbook.Worksheet(1).Cell(row, "Z").FormulaA1 = Invariant($"Z{row + 1}+1"));
        });
        Assert.That(Read(chained).Problem.Periods[0].Streams[0].HeatCapacityFlow, Is.EqualTo(Length));
    }

    [Test]
    public void Circular_formulas_without_values_are_refused() => Assert.That(
        Refusal(Edited(workbook => (workbook.Worksheet(1).Cell("H8").FormulaA1, workbook.Worksheet(1).Cell("Z8").FormulaA1) = ("Z8+1", "H8"))).Message,
        Does.Contain("save it again"));

    [Test]
    public void A_merged_cell_holds_for_all_its_rows() =>
        Assert.That(JsonOf(Read(Edited(workbook => workbook.Worksheet(1).Range("A8:A12").Merge())).Problem), Is.EqualTo(JsonOf(Template())));

    [Test]
    public void A_hidden_row_is_read_and_a_hidden_sheet_is_not_with_a_warning_of_each()
    {
        ProblemFile file = Read(Edited(workbook =>
        {
            workbook.Worksheet(1).CopyTo("Sheet2").Hide();
            workbook.Worksheet(1).Row(9).Hide();
        }));
        Assert.That(JsonOf(file.Problem), Is.EqualTo(JsonOf(Template())));
        Assert.That(file.Warnings, Has.Some.Contains("hidden sheet").And.Some.Contains("row 9: this row is hidden"));
    }

    [TestCase("Sheet1", "Sheet2", "H1", "Sheet1 Sheet2")]
    [TestCase("Summer", "Winter", "H2", "Summer Winter")]
    [TestCase("Crude", "Vacuum", "H2", "P1")]
    [TestCase("Streams", "Streams (old)", "H1", "P1")]
    public void Sheets_are_periods_if_they_repeat_streams_or_are_named_so(string first, string second, string stream, string periods)
    {
        ProblemFile file = Read(Workbooks.Xlsx(Sheet(first, Heading + "\nH1,200,100,2"), Sheet(second, $"{Heading}\n{stream},190,100,2")));
        Assert.That(string.Join(' ', file.Problem.Periods), Is.EqualTo(periods));
        Assert.That(file.Warnings, Has.Some.Contains(second));
    }

    [Test]
    public void Each_sheet_may_state_its_hours()
    {
        Problem problem = Read(Workbooks.Xlsx(Sheet("A", $"Operating hours,6000\n{Heading}\nH1,200,100,2"), Sheet("B", $"Operating hours,2000\n{Heading}\nH1,190,100,2"))).Problem;
        Assert.That((problem.Periods[0].Duration, problem.Periods[1].Duration, problem.HoursPerYear), Is.EqualTo((6000.0, 2000.0, 8000.0)));
    }

    [TestCase("xl/workbook.bin", "Save it as xlsx")]
    [TestCase("content.xml", "ods")]
    [TestCase("xl/workbook.xml", "damaged")]
    public void Another_kind_of_archive_is_refused_with_the_remedy(string part, string remedy) => Assert.That(Refusal(Workbooks.Zip([(part, ["x"])])).Message, Does.Contain(remedy));

    [Test]
    public void The_templates_agree_and_the_sample_is_the_template()
    {
        Assert.That(File.ReadAllBytes(Path.Combine(CasePaths.Repository, "samples", "stream-table.csv")), Is.EqualTo(Written(StreamTableTemplate.WriteCsv)));
        Assert.That(JsonOf(Read(Written(StreamTableTemplate.WriteExcel), null).Problem), Is.EqualTo(JsonOf(Template())));
        Assert.That((Template().MinApproach, Template().ExchangerCost!.AnnualCostOf(1)), Is.EqualTo((10.0, 1700.0)));
        Assert.That(UtilityTargeter.Target(Template()).IsFeasible);
    }

    private static Problem Template() => Read(Written(StreamTableTemplate.WriteCsv), null).Problem;

    private static (string, IEnumerable<string>) Sheet(string name, string text) => (name, Workbooks.Rows(SampleTable.CellsOf(text)));

    private static byte[] Edited(Action<XLWorkbook> edit)
    {
        using var workbook = new XLWorkbook(new MemoryStream(Written(StreamTableTemplate.WriteExcel)));
        edit(workbook);
        return Written(workbook.SaveAs);
    }
}
