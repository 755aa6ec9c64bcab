using HeatIntegration.Benchmarks.Inputs;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class LayoutTests
{
    private static readonly List<SampleTable> Tables = SampleTable.Load(CasePaths.Own(""));
    private static readonly List<SampleTable> WithCommas = Tables.FindAll(table => !table.Name.StartsWith("Text", StringComparison.Ordinal));

    [TestCaseSource(nameof(Tables))]
    public void A_layout_is_read_from_text(SampleTable table) => Assert.That(Describe(Read(table.Text).Problem), Is.EqualTo(table.Expected));

    [TestCaseSource(nameof(WithCommas))]
    public void A_layout_is_read_from_a_workbook(SampleTable table) =>
        Assert.That(Describe(Read(Workbooks.Xlsx(("Sheet1", Workbooks.Rows(SampleTable.CellsOf(table.Text))))).Problem), Is.EqualTo(table.Expected));
}
