using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Writes bare workbooks without a library, so that they can be huge, or hold what a library would refuse. The tests share this file.</summary>
internal static class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>An xlsx file whose sheets have the given XML for their rows.</summary>
    public static byte[] Xlsx(params (string Name, IEnumerable<string> Rows)[] sheets)
    {
        string Each(Func<int, string, string> part) => string.Concat(sheets.Select((sheet, index) => part(index + 1, sheet.Name)));
        return Zip(
        [
            ("xl/workbook.xml", [$"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{Each((n, name) => $"""<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>""")}</sheets></workbook>"""]),
            ("xl/_rels/workbook.xml.rels", [$"""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{Each((n, _) => $"""<Relationship Id="r{n}" Type="{Relations}/worksheet" Target="worksheets/sheet{n}.xml"/>""")}</Relationships>"""]),
            .. sheets.Select((sheet, index) => ($"xl/worksheets/sheet{index + 1}.xml", sheet.Rows.Prepend($"""<worksheet xmlns="{Main}"><sheetData>""").Append("</sheetData></worksheet>"))),
        ]);
    }

    /// <summary>The XML of rows, in which what looks like a plain number is stored as one, and "#REF!" as an error.</summary>
    public static IEnumerable<string> Rows(IEnumerable<string[]> rows, bool numbersAsText = false) => rows.Select((cells, row) =>
        $"""<row r="{row + 1}">{string.Concat(cells.Select(cell =>
            cell == "" ? "<c/>"
            : cell is ['#', .., '!'] ? $"""<c t="e"><v>{cell}</v></c>"""
            : !numbersAsText && NumberIn(cell) is not null ? $"<c><v>{cell}</v></c>"
            : $"""<c t="inlineStr"><is><t>{SecurityElement.Escape(cell)}</t></is></c>"""))}</row>""");

    /// <summary>An xls file of one sheet, in the oldest and simplest version of the format.</summary>
    public static byte[] Xls(IEnumerable<string[]> rows)
    {
        const ushort Begin = 0x09, Number = 0x03, Label = 0x04, End = 0x0A;
        List<byte> file = [];
        void Record(ushort type, byte[] body) => file.AddRange([.. BitConverter.GetBytes(type), .. BitConverter.GetBytes((ushort)body.Length), .. body]);

        Record(Begin, [2, 0, 0x10, 0]);
        foreach ((int row, string[] cells) in rows.Index())
        {
            foreach ((int column, string cell) in cells.Index().Where(cell => cell.Item != ""))
            {
                byte[] place = [.. BitConverter.GetBytes((ushort)row), .. BitConverter.GetBytes((ushort)column), 0, 0, 0];
                Record(NumberIn(cell) is null ? Label : Number, NumberIn(cell) is { } number ? [.. place, .. BitConverter.GetBytes(number)] : [.. place, (byte)cell.Length, .. Encoding.Latin1.GetBytes(cell)]);
            }
        }

        Record(End, []);
        return [.. file];
    }

    public static byte[] Zip(IEnumerable<(string Name, IEnumerable<string> Text)> parts)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach ((string name, IEnumerable<string> text) in parts)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var part = new BufferedStream(entry.Open(), 1 << 16);
                foreach (string piece in text)
                {
                    part.Write(Encoding.UTF8.GetBytes(piece));
                }
            }
        }

        return content.ToArray();
    }

    private static double? NumberIn(string cell) => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number) ? number : null;
}
