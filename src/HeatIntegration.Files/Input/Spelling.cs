using HeatIntegration.Domain;

namespace HeatIntegration.Files.Input;

/// <summary>Spells words, and finds the one that was probably meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    public static string Word(this StreamKind kind) => kind == StreamKind.Hot ? "hot" : "cold";

    public static string Nearest(string word, IEnumerable<string> known) => known.MinBy(candidate => Unlikeness(Compared(word), Compared(candidate)))!;

    public static bool IsNear(string word, string known) => Unlikeness(Compared(word), Compared(known)) <= 0.5;

    private static string Compared(string word) => word[..Math.Min(word.Length, LongestCompared)].ToUpperInvariant();

    /// <summary>The edit distance for each letter, halved where one word holds the other, as "flow" in "heatCapacityFlow".</summary>
    private static double Unlikeness(string typed, string candidate)
    {
        bool holds = typed.Length > 2 && (candidate.Contains(typed, StringComparison.Ordinal) || typed.Contains(candidate, StringComparison.Ordinal));
        return (holds ? 0.5 : 1) * EditDistance(typed, candidate) / Math.Max(typed.Length, candidate.Length);
    }

    private static int EditDistance(string first, string second)
    {
        int[] row = [.. Enumerable.Range(0, second.Length + 1)];
        foreach (char letter in first)
        {
            int diagonal = row[0]++;
            for (int index = 1; index < row.Length; index++)
            {
                int replaced = diagonal + (letter == second[index - 1] ? 0 : 1);
                diagonal = row[index];
                row[index] = Math.Min(replaced, Math.Min(row[index], row[index - 1]) + 1);
            }
        }

        return row[^1];
    }
}
