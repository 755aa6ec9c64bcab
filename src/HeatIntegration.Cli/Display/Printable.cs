using System.Globalization;

namespace HeatIntegration.Cli.Display;

/// <summary>Text and figures as they are shown.</summary>
internal static class Printable
{
    public const string Nothing = "-";

    /// <summary>Spells out the characters that would move the cursor, change colours or reverse the line.</summary>
    public static string Line(string text) => text.Any(IsActive) ? string.Concat(text.Select(letter => IsActive(letter) ? Invariant($"\\u{(int)letter:X4}") : letter.ToString())) : text;

    /// <summary>Three decimals, so that columns line up; more where a figure would otherwise show as zero.</summary>
    public static string Figure(double? value) => value switch
    {
        null => Nothing,
        0 => "0.000",
        > -0.0005 and < 0.0005 => value.Value.ToString("0.0e0", CultureInfo.InvariantCulture),
        _ => value.Value.ToString("0.000", CultureInfo.InvariantCulture),
    };

    /// <summary>Up to three decimals, for a sentence.</summary>
    public static string Brief(double value) => value is > -0.0005 and < 0.0005 and not 0 ? Figure(value) : (value + 0.0).ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>Whole amounts, with their thousands set apart. A small one keeps its decimals, as it may be all that there is.</summary>
    public static string Money(double value) => Math.Abs(value) < 1000 ? Brief(value) : value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Several(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private static bool IsActive(char letter) => char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
