using System.Text.RegularExpressions;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>One of the tables in a file under tests/cases/tables, with what must be read from it. The tests share this file.</summary>
internal sealed partial record SampleTable(string Name, string Text, string Expected)
{
    public static List<SampleTable> Load(string cases, string file = "layouts.txt") =>
    [
        .. File.ReadAllText(Path.Combine(cases, "tables", file)).Split("=== ").Skip(1)
            .Select(block => block.Split('\n', 2))
            .Select(parts => new SampleTable(parts[0], parts[1].Split("--- reads as\n")[0], parts[1].Split("--- reads as\n")[1].Trim())),
    ];

    /// <summary>The cells of comma-separated text.</summary>
    public static IEnumerable<string[]> CellsOf(string text) =>
        text.TrimEnd('\n').Split('\n').Select(line => Array.ConvertAll(UnquotedComma().Split(line), Unquoted));

    public override string ToString() => Name;

    private static string Unquoted(string cell) =>
        cell is ['"', .., '"'] ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : cell.Trim('"');

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex UnquotedComma();
}
