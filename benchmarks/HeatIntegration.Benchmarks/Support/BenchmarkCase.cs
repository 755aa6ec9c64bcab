using System.Globalization;
using System.IO.Enumeration;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using Microsoft.VisualBasic.FileIO;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>A problem file, with its row of the folder's <c>reference.csv</c> by column; that is empty where there is none.</summary>
internal sealed record BenchmarkCase(string Name, Problem Problem, IReadOnlyDictionary<string, string> Reference)
{
    /// <summary>The number of process streams, over all periods.</summary>
    public int Streams => Problem.Periods.SelectMany(period => period.Streams).DistinctBy(stream => stream.Name).Count();

    /// <summary>The JSON problems of a folder whose names fit any of the patterns, or all of them, smallest first.</summary>
    public static BenchmarkCase[] Load(DirectoryInfo folder, string[]? patterns = null)
    {
        Dictionary<string, Dictionary<string, string>> references = ReadReferences(Path.Combine(folder.FullName, "reference.csv"));
        IEnumerable<BenchmarkCase> cases =
            from file in folder.EnumerateFiles("*.json")
            let name = Path.GetFileNameWithoutExtension(file.Name)
            where patterns is null or [] || patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name))
            select new BenchmarkCase(name, ProblemFile.Read(file.FullName).Problem, references.GetValueOrDefault(name, []));
        return [.. cases.OrderBy(found => found.Streams * found.Problem.Periods.Length).ThenBy(found => found.Name, StringComparer.Ordinal)];
    }

    /// <summary>A reference figure; null where the column is missing, blank or not a number.</summary>
    public double? Figure(string column) =>
        double.TryParse(Reference.GetValueOrDefault(column), CultureInfo.InvariantCulture, out double figure) ? figure : null;

    private static Dictionary<string, Dictionary<string, string>> ReadReferences(string path)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        using var csv = new TextFieldParser(path) { Delimiters = [","] };
        string[] headings = csv.ReadFields() ?? [];
        var rows = new Dictionary<string, Dictionary<string, string>>();
        while (csv.ReadFields() is { } cells)
        {
            rows[cells[0]] = headings.Zip(cells).ToDictionary();
        }

        return rows;
    }
}
