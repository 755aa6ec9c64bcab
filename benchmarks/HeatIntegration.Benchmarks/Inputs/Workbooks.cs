using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Writes bare workbooks without a library, so that they can be huge, or hold what a library would refuse. The tests share this file.</summary>
internal static partial class Workbooks
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>An xlsx file whose sheets have the given XML for their rows.</summary>
    public static byte[] Xlsx(params (string Name, IEnumerable<string> Rows)[] sheets) => Zip(Parts(sheets));

    /// <summary>An xlsx file of one sheet, in which a cell such as "0.2{0%}" holds a number with that number format.</summary>
    public static byte[] Formatted(IEnumerable<string[]> rows)
    {
        const int FirstOwnFormat = 164;
        List<string> formats = ["General"];
        List<string> xml = [.. Rows(rows).Select(row => FormattedCell().Replace(row, cell =>
        {
            formats.Add(cell.Groups["format"].Value);
            return $"""<c s="{formats.Count - 1}"><v>{cell.Groups["number"].Value}</v></c>""";
        }))];
        string codes = string.Concat(
            formats.Select((code, index) => $"""<numFmt numFmtId="{FirstOwnFormat + index}" formatCode="{code}"/>"""));
        string styles = string.Concat(formats.Select((_, index) => $"""<xf numFmtId="{FirstOwnFormat + index}" applyNumberFormat="1"/>"""));
        string part = $"""<styleSheet xmlns="{Main}"><numFmts>{codes}</numFmts><cellXfs>{styles}</cellXfs></styleSheet>""";
        string relation = $"""<Relationship Id="s" Type="{Relations}/styles" Target="styles.xml"/></Relationships>""";
        return Edited(Zip([.. Parts([("Streams", xml)]), ("xl/styles.xml", [part])]), "</Relationships>", relation);
    }

    /// <summary>The workbook with some of its XML replaced, as another program would write it.</summary>
    public static byte[] Edited(byte[] workbook, string old, string replacement)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        return Zip(archive.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            return (entry.FullName, (IEnumerable<string>)[reader.ReadToEnd().Replace(old, replacement, StringComparison.Ordinal)]);
        }));
    }

    public static byte[] Strict(byte[] workbook) => Edited(
        Edited(workbook, Main, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
        Relations,
        "http://purl.oclc.org/ooxml/officeDocument/relationships");

    private static (string Name, IEnumerable<string> Text)[] Parts((string Name, IEnumerable<string> Rows)[] sheets)
    {
        string Each(Func<int, string, string> part) => string.Concat(sheets.Select((sheet, index) => part(index + 1, sheet.Name)));
        return
        [
            ("xl/workbook.xml", [$"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{Each((n, name) => $"""<sheet name="{name}" sheetId="{n}" r:id="r{n}"/>""")}</sheets></workbook>"""]),
            ("xl/_rels/workbook.xml.rels", [$"""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{Each((n, _) => $"""<Relationship Id="r{n}" Type="{Relations}/worksheet" Target="worksheets/sheet{n}.xml"/>""")}</Relationships>"""]),
            .. sheets.Select((sheet, index) => ($"xl/worksheets/sheet{index + 1}.xml", sheet.Rows.Prepend($"""<worksheet xmlns="{Main}"><sheetData>""").Append("</sheetData></worksheet>"))),
        ];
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
        const ushort Begin = 0x09, Number = 0x03, Label = 0x04, Error = 0x05, End = 0x0A;
        List<byte> file = [];
        void Record(ushort type, byte[] body) => file.AddRange([.. BitConverter.GetBytes(type), .. BitConverter.GetBytes((ushort)body.Length), .. body]);

        Record(Begin, [2, 0, 0x10, 0]);
        foreach ((int row, string[] cells) in rows.Index())
        {
            foreach ((int column, string cell) in cells.Index().Where(cell => cell.Item != ""))
            {
                byte[] place = [.. BitConverter.GetBytes((ushort)row), .. BitConverter.GetBytes((ushort)column), 0, 0, 0];
                if (cell == "#DIV/0!")
                {
                    Record(Error, [.. place, 0x07, 1]);
                    continue;
                }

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

    [GeneratedRegex("""<c t="inlineStr"><is><t>(?<number>[-0-9.]+)\{(?<format>[^<]*)\}</t></is></c>""")]
    private static partial Regex FormattedCell();
}
