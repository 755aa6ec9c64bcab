using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Reads the sheets of an xlsx or xls file.</summary>
internal static class Workbook
{
    private const int MostMergedCells = 1_000_000;

    // ExcelDataReader asks the runtime for Windows code pages by number, even for xlsx.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsOne(ReadOnlySpan<byte> bytes) =>
        IsZipped(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, _, _, 0x05 or 0x10, 0x00, ..];

    public static List<Sheet> Read(ArraySegment<byte> bytes, Findings findings)
    {
        try
        {
            using var content = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
            using IExcelDataReader reader = IsZipped(bytes)
                ? ExcelReaderFactory.CreateOpenXmlReader(ZippedWorkbook.Prepare(content, findings))
                : ExcelReaderFactory.CreateReader(content);
            return ReadSheets(reader);
        }
        catch (InvalidPasswordException error)
        {
            throw new InputFileException("The workbook has a password. Save a copy without one.", error);
        }
        catch (Exception error) when (error is not InputFileException)
        {
            // The zip, XML and Excel libraries throw nearly every kind of exception on a damaged file.
            throw new InputFileException($"The workbook is damaged, or is not one ({error.Message}). Open it in a spreadsheet program and save it as xlsx.", error);
        }
    }

    private static bool IsZipped(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\u0003\u0004"u8);

    private static List<Sheet> ReadSheets(IExcelDataReader reader)
    {
        List<Sheet> sheets = [];
        long rows = 0, cells = 0;
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            Limits.RequireRows(reader.RowCount);
            Limits.RequireCells(cells += (long)reader.RowCount * reader.FieldCount);
            sheets.Add(ReadSheet(reader));
            Limits.RequireRows(rows += sheets[^1].Rows.Count);
        }

        return sheets;
    }

    private static Sheet ReadSheet(IExcelDataReader reader)
    {
        var sheet = new Sheet(new Cell(reader.Name ?? "").Text, []) { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };
        var cellReader = new CellReader(reader);
        var row = new Cell[reader.FieldCount];
        while (sheet.Rows.Count < reader.RowCount && reader.Read())
        {
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = cellReader.Read(column);
            }

            sheet.Rows.Add(row.AsSpan(..(Array.FindLastIndex(row, cell => !cell.IsBlank) + 1)).ToArray());
            if (reader.RowHeight == 0 && sheet.Rows[^1].Length > 0)
            {
                sheet.HiddenRows.Add(sheet.Rows.Count - 1);
            }
        }

        int used = sheet.Rows.FindLastIndex(cells => cells.Length > 0) + 1;
        sheet.Rows.RemoveRange(used, sheet.Rows.Count - used);
        RecordMerges(sheet, reader.MergeCells ?? []);
        return sheet;
    }

    private static void RecordMerges(Sheet sheet, CellRange[] merges)
    {
        int budget = MostMergedCells;
        foreach (CellRange merge in merges)
        {
            for (int row = merge.FromRow + 1; row <= merge.ToRow && row < sheet.Rows.Count && budget-- > 0; row++)
            {
                sheet.MergedFromAbove[(row, merge.FromColumn)] = sheet[merge.FromRow, merge.FromColumn];
            }
        }
    }
}
