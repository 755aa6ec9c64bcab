using ClosedXML.Excel;
using HeatIntegration.Files;
using HeatIntegration.Reports.Excel;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports;

/// <summary>Writes a result as an Excel workbook: a sheet for each table, real numbers in the cells and units in the headers. Thread-safe.</summary>
public static class ExcelReport
{
    /// <summary>Writes the workbook to a file, whole or not at all.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(SynthesisResult result, string path) => OutputFile.Write(path, stream => Write(result, stream));

    /// <summary>Writes the workbook to a stream, which need not be able to seek and is left open.</summary>
    public static void Write(SynthesisResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var workbook = new XLWorkbook();
        foreach (Table table in WorkbookTables.Of(new(result)))
        {
            SheetWriter.Add(workbook, table);
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        content.WriteTo(stream);
    }
}
