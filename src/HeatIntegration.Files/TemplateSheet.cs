using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace HeatIntegration.Files;

/// <summary>One sheet of a template. The header row counts from 1, and no cell holds a comma.</summary>
internal sealed record TemplateSheet(string Name, int HeaderRow, object[][] Rows)
{
    private const int LeastWidth = 12;

    public static void Write(string path, Action<Stream> asCsv, Action<Stream> asExcel)
    {
        ArgumentNullException.ThrowIfNull(path);
        OutputFile.Write(path, Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => asExcel,
            ".CSV" => asCsv,
            _ => throw new ArgumentException(
                $"A template is written as CSV or as a workbook. Give a name that ends in .csv or .xlsx, not '{path}'."),
        });
    }

    public static void WriteExcel(Stream stream, params TemplateSheet[] sheets)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var workbook = new XLWorkbook();
        Array.ForEach(sheets, sheet => sheet.AddTo(workbook));
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        content.WriteTo(stream);
    }

    public void WriteCsv(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        IEnumerable<string> lines = Rows.Select(row => string.Join(',', row.Select(cell => Invariant($"{cell}"))) + "\n");
        stream.Write(Encoding.UTF8.GetBytes(string.Concat(lines)));
    }

    private void AddTo(XLWorkbook workbook)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(Name);
        foreach ((int row, object[] cells) in Rows.Index())
        {
            foreach ((int column, object cell) in cells.Index().Where(cell => cell.Item is not ""))
            {
                sheet.Cell(row + 1, column + 1).Value = XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);
            }
        }

        for (int column = 0; column < Rows[HeaderRow - 1].Length; column++)
        {
            int longest = Rows.Take(HeaderRow).Max(row => (row.ElementAtOrDefault(column) as string)?.Length ?? 0);
            sheet.Column(column + 1).Width = Math.Max(LeastWidth, longest) + 2;
            sheet.Cell(HeaderRow, column + 1).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.LightGray);
        }
    }
}
