using HeatIntegration.Domain;

namespace HeatIntegration.Files.Input;

/// <summary>Spells words, and finds the one that was probably meant.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;
    private const int LettersForEachSlip = 4;

    public static string Word(this StreamKind kind) => kind == StreamKind.Hot ? "hot" : "cold";

    /// <summary>The known word of which this is a near misspelling, or a longer or shorter form; null if there is none.</summary>
    public static string? Meant(string word, IReadOnlyCollection<string> known)
    {
        string typed = Compared(word);
        string? nearest = known.MinBy(candidate => Slips(typed, Compared(candidate)));
        if (nearest is not null && Slips(typed, Compared(nearest)) <= Math.Max(1, typed.Length / LettersForEachSlip))
        {
            return nearest;
        }

        return known.Where(candidate => IsFormOf(word, candidate)).ToList() is [string only] ? only : null;
    }

    private static string Compared(string word) => string.Concat(word.Take(LongestCompared).Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>As "flow" is of "heatCapacityFlow", and "area_m2" of "area".</summary>
    private static bool IsFormOf(string word, string known)
    {
        if (word.Length < known.Length)
        {
            return word.Length > 0 && known.EndsWith(word, StringComparison.OrdinalIgnoreCase) && char.IsUpper(known[^word.Length]);
        }

        return word.Length > known.Length && word.StartsWith(known, StringComparison.OrdinalIgnoreCase)
            && !char.IsLower(word[known.Length]);
    }

    /// <summary>The fewest letters added, dropped, changed or swapped with the next that turn one word into the other.</summary>
    private static int Slips(string first, string second)
    {
        int[,] slips = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    slips[i, j] = i + j;
                    continue;
                }

                int changed = slips[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                int fewest = Math.Min(changed, Math.Min(slips[i - 1, j], slips[i, j - 1]) + 1);
                bool areSwapped = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                slips[i, j] = areSwapped ? Math.Min(fewest, slips[i - 2, j - 2] + 1) : fewest;
            }
        }

        return slips[first.Length, second.Length];
    }
}
