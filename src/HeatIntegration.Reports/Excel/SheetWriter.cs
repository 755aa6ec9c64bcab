using ClosedXML.Excel;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Excel;

/// <summary>Writes a table as a sheet: one row of headers with units, then numbers in full precision and text that is never a formula.</summary>
internal static class SheetWriter
{
    private const int LongestText = 32_000, MostRows = 1_048_575, MostColumns = 16_384, RowsMeasured = 200;
    private static readonly TextStyle CellText = new(2, IsBold: true);

    public static void Add(XLWorkbook workbook, Table table)
    {
        if (table.RowCount == 0)
        {
            return;
        }

        IXLWorksheet sheet = workbook.AddWorksheet(table.Title);
        foreach ((int index, Column column) in table.Columns.Take(MostColumns).Index())
        {
            string header = column.Unit is null ? column.Heading : $"{column.Heading} [{column.Unit}]";
            IEnumerable<string> measured = Enumerable.Range(0, Math.Min(RowsMeasured, table.RowCount)).Select(column.TextAt).Append(header);
            sheet.Column(index + 1).Width = Math.Clamp(TextMetrics.Widest(measured, CellText) + 2, 10, 60);
            sheet.Cell(1, index + 1).Value = TextOf(header);
            sheet.Cell(1, index + 1).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml(Palette.Rule))
                .Alignment.SetHorizontal(column.Format is null ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right);
            foreach ((int row, object? cell) in column.Cells.Take(MostRows).Index().Where(each => each.Item is not null))
            {
                sheet.Cell(row + 2, index + 1).Value = cell is double number ? number : TextOf((string)cell!);
            }
        }

        sheet.SheetView.FreezeRows(1);
    }

    /// <summary>ClosedXML takes one leading apostrophe as Excel's mark for text, and drops it.</summary>
    private static XLCellValue TextOf(string text) => (text.StartsWith('\'') ? "'" : "") + text[..Math.Min(text.Length, LongestText)];
}
