using System.Text;
using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.Tables;

/// <summary>
/// The .dat files of the public minimum-matches benchmark: prose, a line "DTmin 10", then a name, a supply, a target and a flow or price on each line.
/// Such a file is laid out as a table, with its rows where its lines were.
/// </summary>
internal static partial class BenchmarkText
{
    private const int LongestPreamble = 1 << 14;
    private const int MostPreambleRows = 60;
    private static readonly Cell[] Headings = [.. new[] { "Name", "Supply [C]", "Target [C]", "CP [kW/K]", "Price [$/kW]", "Type", "", "DTmin" }.Select(heading => new Cell(heading))];

    /// <summary>The text as a sheet, whether it is such a file, one with other separators than spaces, or any other table.</summary>
    public static Sheet ReadOrTable(ArraySegment<byte> utf8, Findings findings)
    {
        if (Opening().IsMatch(Encoding.UTF8.GetString(utf8.Slice(0, Math.Min(utf8.Count, LongestPreamble)))))
        {
            DelimitedText.RequireWithinLimits(utf8, ' ');
            return LayOut(WordsOfLines(utf8), null, findings);
        }

        Sheet table = DelimitedText.Read(utf8);
        IEnumerable<Cell[]> rows = table.Rows.Select(row => row.AsSpan(..(Array.FindLastIndex(row, cell => !cell.IsBlank) + 1)).ToArray());
        string opening = string.Join('\n', rows.Take(MostPreambleRows).Select(row => string.Join(' ', row.Select(cell => cell.Text))));
        bool isBenchmark = Opening().IsMatch(opening) && new HeaderFinder(StatedColumns.None).Find(table).Count == 0;
        return isBenchmark ? LayOut(rows, table.Separator, findings) : table;
    }

    private static IEnumerable<Cell[]> WordsOfLines(ArraySegment<byte> utf8)
    {
        using var lines = new StreamReader(new MemoryStream(utf8.Array!, utf8.Offset, utf8.Count));
        while (lines.ReadLine() is { } line)
        {
            string[] words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            yield return Array.ConvertAll(words, word => new Cell(word.TrimEnd(',', ';')));
        }
    }

    private static Sheet LayOut(IEnumerable<Cell[]> lines, char? separator, Findings findings)
    {
        var sheet = new Sheet(null, []) { IsFreeText = true, Separator = separator == ' ' ? null : separator };
        bool hasBegun = false;
        foreach (Cell[] cells in lines)
        {
            bool begins = !hasBegun && cells is [var label, _, ..] && label.Text.Equals("DTmin", StringComparison.OrdinalIgnoreCase);
            sheet.Rows.Add(begins ? [.. Headings, cells[1]] : hasBegun && cells.Length > 0 ? RowOf(cells, sheet.PlaceOf(sheet.Rows.Count), findings) : []);
            hasBegun |= begins;
        }

        return sheet;
    }

    private static Cell[] RowOf(Cell[] cells, string place, Findings findings)
    {
        string type = cells[0].Text[..Math.Min(2, cells[0].Text.Length)].ToUpperInvariant();
        bool isKnown = type is "HS" or "CS" or "HU" or "CU";
        if (!isKnown && (cells[0].Text.StartsWith('#') || cells.Count(cell => cell.LooksNumeric) < 2))
        {
            findings.Warn(place, "this line was ignored, as it is not a stream or utility.", "ignored lines");
            return [];
        }

        if (!isKnown || cells.Length < 4)
        {
            findings.Fault(place, "a line must have a name that begins with HS, CS, HU or CU, then the supply, the target, and the flow or price.");
            return [];
        }

        if (cells.Length > 4)
        {
            findings.Warn(place, $"what follows the third number, from {Findings.Quote(cells[4].Text)} on, was ignored.", "further numbers");
        }

        return type[1] == 'S' ? [.. cells.AsSpan(..4), default, new(type)] : [.. cells.AsSpan(..3), default, cells[3], new(type)];
    }

    [GeneratedRegex(
        @"(^|[\r\n])[^\S\r\n]*DTmin[^\S\r\n]+\S+[^\r\n]*[\r\n]\s*[HC][SU]\S*[^\S\r\n]+[-+]?[0-9]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Opening();
}
