using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>Reads CSV and its relatives into a sheet.</summary>
internal static partial class DelimitedText
{
    private const int SampledRows = 60;
    private const int SampledBytes = 1 << 15;
    private const string Separators = "\t;,| ";

    public static Sheet Read(ArraySegment<byte> utf8) =>
        Read(utf8, heading => Label.Parse(heading) is { Field: not Field.None, Qualifier: "" });

    public static Sheet Read(ArraySegment<byte> utf8, Func<string, bool> isHeading)
    {
        if (utf8.AsSpan().TrimStart(" \t\r\n"u8) is [(byte)'<', (byte)'?' or (byte)'!' or (byte)'h' or (byte)'H' or (byte)'t' or (byte)'T', ..])
        {
            throw new InputFileException("This is XML or a web page, whatever its name. Open it in a spreadsheet program and save it as xlsx or CSV.");
        }

        char separator = Separators.MaxBy(candidate => Sense(utf8.Slice(0, Math.Min(utf8.Count, SampledBytes)), candidate, isHeading));
        RequireWithinLimits(utf8, separator);
        var sheet = new Sheet(null, []) { Separator = separator };
        foreach (string[] fields in Split(utf8, separator))
        {
            if (Array.FindIndex(fields, field => HoldsRows(field, separator)) is >= 0 and int column)
            {
                throw new InputFileException($"{sheet.PlaceOf(sheet.Rows.Count, column)}: a quotation mark opens here and takes in the rows below. Close or remove it.");
            }

            sheet.Rows.Add(Array.ConvertAll(fields, field => new Cell(field)));
        }

        return sheet;
    }

    /// <summary>How many numbers and headings appear when the text is cut at this separator. Spaces are a last resort, as they cut headings too.</summary>
    private static double Sense(ArraySegment<byte> sample, char separator, Func<string, bool> isHeading) =>
        (separator == ' ' ? 0.2 : 1) * Split(sample, separator).Take(SampledRows).Where(fields => fields.Length > 1).SelectMany(fields => fields.Take(SampledRows))
            .Count(field => PlainNumber().IsMatch(field) || isHeading(new Cell(field).Text));

    private static bool HoldsRows(string field, char separator) =>
        field.AsSpan().IndexOfAny('\r', '\n') is >= 0 and int end && field[end..].Split(separator, '\r', '\n').Count(PlainNumber().IsMatch) >= 2;

    public static void RequireWithinLimits(ReadOnlySpan<byte> utf8, char separator)
    {
        utf8 = utf8.TrimEnd("\r\n"u8);
        int rows = utf8.Count((byte)'\n') + utf8.Count((byte)'\r') - utf8.Count("\r\n"u8) + 1;
        Limits.RequireRows(rows);
        Limits.RequireCells(utf8.Count((byte)separator) + rows);
        foreach (Range line in utf8.SplitAny("\r\n"u8))
        {
            if (utf8[line].Length >= Limits.Columns && (utf8[line].Length > Limits.LineBytes || utf8[line].Count((byte)separator) >= Limits.Columns))
            {
                throw new InputFileException(Invariant($"A line passes the limit of {Limits.Columns:N0} columns or {Limits.LineBytes / Limits.Megabyte} MB. Give each stream and period a row of its own."));
            }
        }
    }

    private static IEnumerable<string[]> Split(ArraySegment<byte> utf8, char separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = separator == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = separator == ' ' ? [] : [' '],
        };
        using var parser = new CsvParser(new StreamReader(new MemoryStream(utf8.Array!, utf8.Offset, utf8.Count), Encoding.UTF8), settings);
        while (parser.Read())
        {
            yield return separator == ' ' ? Array.FindAll(parser.Record!, field => field.Length > 0) : parser.Record!;
        }
    }

    [GeneratedRegex(@"^\s*[-+−]?[0-9]{1,15}([.,][0-9]{3}(?=[.,])){0,4}([.,][0-9]{1,20})?\s*$")]
    private static partial Regex PlainNumber();
}
