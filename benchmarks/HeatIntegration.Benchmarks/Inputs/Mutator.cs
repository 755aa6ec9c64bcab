using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>Damages valid input in small ways, the same for the same seed. The tests share this file.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Oddities =
    [
        "", " ", "0", "-0", "-1", "1e308", "1e999", "1e-320", "9e14", "-273.15", "2147483648", "99999999", "NaN", "1,234", "1.234", "1.2.3", "5%", "(5)", "≥ 5", "10-20", "-", "?", "#REF!", "=A1",
        "null", "true", "[]", "{}", "[null]", "\"\"", "\"", "\\ud800", "\\u0000", "\ufffe", "\uffff", "😀", "İ", "٣", "\n", "\n\n", "\r", ",", ";", "\t", "|", "[", "]", "(", ")", "*", "#", "°F", "K", "[MW]", "[$/MWh]",
        "hot", "cold", "both", "HU", "all", "yes", "no", "Total", "Period", "Duration", "Short", "Soft", "Include", "Segment", "Summer", "Utilities", "Utility", "Name", "Type", "Ts", "Tt", "T", "CP", "Duty", "Price",
        "Forbidden", "Tt min", "DTmin", "DTmin = 5", "Hours", "Mass flow", "Latent heat", "Unit", "supply", "target", "H1", "C1", "E1", "P1",
        "Bad", "Timestamp", "Status", "2025-10-26 02:00", "01/02/2025", "24:00", "+99:99", "tstart", "Te", "cp", "Tmin", "Fixed cost",
        "0%", "#,##0,", "[h]:mm", "18-28", "e\u0301",
    ];

    private readonly Random random = new(seed);

    public byte[] Mutate(byte[] valid)
    {
        if (random.Next(8) == 0 || (valid.Contains((byte)0) && valid[0] != 'P'))
        {
            return MutateBytes(valid);
        }

        return valid[0] == 'P' && valid.Contains((byte)0) ? MutatePart(valid) : Encoding.UTF8.GetBytes(MutateText(Encoding.UTF8.GetString(valid)));
    }

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string MutateText(string text)
    {
        for (int changes = 1 + random.Next(random.Next(1, 7)); changes > 0; changes--)
        {
            List<string> lines = [.. text.Split('\n')];
            int line = random.Next(lines.Count);
            MatchCollection words = Word().Matches(text);
            (int at, int length) = words.Count > 0 && Pick(words) is var word ? (word.Index, word.Length) : (0, 0);
            text = random.Next(10) switch
            {
                0 => string.Join('\n', lines.Where((_, index) => index != line)),
                1 => string.Join('\n', [.. lines[..line], Pick(lines), .. lines[line..]]),
                2 => text.Insert(random.Next(text.Length + 1), Pick(Oddities)),
                3 => text.Remove(at, Math.Min(length + 1, text.Length - at)),
                4 or 5 or 6 when words.Count > 0 => text.Remove(at, length).Insert(at, Pick(words).Value),
                _ => text.Remove(at, length).Insert(at, Pick(Oddities)),
            };
        }

        return text;
    }

    private byte[] MutateBytes(byte[] valid)
    {
        byte[] bytes = random.Next(6) == 0 ? valid[..random.Next(1, valid.Length)] : [.. valid];
        for (int changes = random.Next(1, 5); changes > 0; changes--)
        {
            bytes[random.Next(bytes.Length)] = Pick([(byte)0, byte.MaxValue, (byte)random.Next(256)]);
        }

        return bytes;
    }

    /// <summary>Changes the XML inside a workbook, which damage to the zip file would never reach.</summary>
    private byte[] MutatePart(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        ZipArchiveEntry chosen = Pick(archive.Entries.Where(entry => random.Next(4) == 0 || entry.FullName.Contains("worksheets/", StringComparison.Ordinal)).ToList());
        return Workbooks.Zip(archive.Entries.Select(entry =>
        {
            using var reader = new StreamReader(entry.Open());
            string text = reader.ReadToEnd();
            return (entry.FullName, (IEnumerable<string>)[entry == chosen ? MutateValues(text) : text]);
        }));
    }

    private string MutateValues(string xml)
    {
        MatchCollection values = XmlValue().Matches(xml);
        Match? value = values.Count == 0 || random.Next(5) == 0 ? null : Pick(values);
        return value is null ? MutateText(xml) : xml.Remove(value.Index, value.Length).Insert(value.Index, random.Next(2) == 0 ? Pick(values).Value : Pick(Oddities));
    }

    [GeneratedRegex(@"[\w.°/$-]+")]
    private static partial Regex Word();

    [GeneratedRegex("""(?<=>)[^<>]+(?=<)|(?<==")[^"]*""")]
    private static partial Regex XmlValue();
}
