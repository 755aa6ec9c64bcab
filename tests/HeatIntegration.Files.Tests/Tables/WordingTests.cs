using System.Text;
using HeatIntegration.Benchmarks.Inputs;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class WordingTests
{
    private const string Refused = "Refused: ";
    private static readonly List<SampleTable> Tables = SampleTable.Load(CasePaths.Own(""), "wordings.txt");
    private static readonly List<SampleTable> Texts = Tables.FindAll(table => !table.Name.StartsWith("Workbook", StringComparison.Ordinal));
    private static readonly List<SampleTable> Sheets = Tables.FindAll(table => !table.Name.StartsWith("Text", StringComparison.Ordinal));

    [TestCaseSource(nameof(Texts))]
    public void Text_is_read_rightly_or_refused(SampleTable table) => Check(Encoding.UTF8.GetBytes(table.Text), table.Expected);

    [TestCaseSource(nameof(Sheets))]
    public void A_workbook_is_read_rightly_or_refused(SampleTable table) =>
        Check(Workbooks.Formatted(SampleTable.CellsOf(table.Text)), table.Expected);

    private static void Check(byte[] file, string expected)
    {
        if (expected.StartsWith(Refused, StringComparison.Ordinal))
        {
            Assert.That(Refusal(file).Message, Does.Contain(expected[Refused.Length..]));
        }
        else
        {
            string read = Describe(Read(file).Problem);
            Assert.That(read, Is.EqualTo(expected), read);
        }
    }
}
