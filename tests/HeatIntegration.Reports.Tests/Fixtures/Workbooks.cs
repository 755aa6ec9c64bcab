using ClosedXML.Excel;

namespace HeatIntegration.Reports.Tests.Fixtures;

internal static class Workbooks
{
    /// <summary>The workbook of a result, written and read back.</summary>
    public static XLWorkbook Of(SynthesisResult result)
    {
        var stream = new MemoryStream();
        ExcelReport.Write(result, stream);
        return new(stream);
    }

    /// <summary>The cells under a header. It throws unless all are numbers.</summary>
    public static double[] Numbers(this XLWorkbook workbook, string sheet, string header) =>
        [.. workbook.Worksheet(sheet).Row(1).CellsUsed().Single(cell => cell.GetText() == header).WorksheetColumn().CellsUsed().Skip(1).Select(cell => cell.Value.GetNumber())];
}
