using System.Globalization;

namespace HeatIntegration.Docs.Tests;

/// <summary>Finds a quoted line in a command's output, word for word.</summary>
internal static class Quotation
{
    /// <summary>Relative. The last digit of a searched figure may differ between processors.</summary>
    private const double Slack = 1e-4;

    public static bool OccursIn(string printed, string line)
    {
        string[] words = WordsOf(printed);
        string[] quoted = WordsOf(line);
        return Enumerable.Range(0, Math.Max(0, words.Length - quoted.Length + 1))
            .Any(start => quoted.Zip(words.Skip(start), Agree).All(agrees => agrees));
    }

    private static string[] WordsOf(string text) =>
        [.. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd(',', '.', ':', ';'))];

    private static bool Agree(string quoted, string printed) =>
        quoted == printed
        || (quoted.Length == printed.Length && Math.Abs(FigureOf(quoted) - FigureOf(printed)) <= Slack * FigureOf(quoted));

    private static double FigureOf(string word) =>
        double.TryParse(word, CultureInfo.InvariantCulture, out double figure) ? figure : double.NaN;
}
