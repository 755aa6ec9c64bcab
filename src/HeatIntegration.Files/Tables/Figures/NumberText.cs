using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>A number as it was typed, read both ways: "1,234" has two values until the decimal mark is known.</summary>
/// <param name="WithPoint">Its value if the decimal mark is a point; null if it cannot be read so.</param>
/// <param name="WithComma">Its value if the decimal mark is a comma; null if it cannot be read so.</param>
/// <param name="Suffix">What follows it, such as a unit.</param>
internal readonly partial record struct NumberText(double? WithPoint, double? WithComma, string Suffix = "")
{
    private const int Longest = 80;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>Its value, or one of the two.</summary>
    public double Any => WithPoint ?? WithComma!.Value;

    /// <summary>The decimal mark that it proves its writer to use, if any.</summary>
    public char? Mark => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    public static NumberText? Parse(string text)
    {
        if (text.Length > Longest)
        {
            return null;
        }

        if (Plain(text) is { } plain)
        {
            return plain;
        }

        // East Asian keyboards type digits and signs in full width.
        text = string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        if (Typed().Match(text) is not { Success: true } match)
        {
            return null;
        }

        (string digits, string exponent) = (match.Groups["digits"].Value, match.Groups["exponent"].Value.Replace('−', '-'));
        int sign = match.Groups["minus"].Success || match.Groups["bracket"].Success ? -1 : 1;
        double? withPoint = sign * Value(digits, exponent);
        double? withComma = sign * Value(digits.Replace('.', '\'').Replace(',', '.'), exponent);
        return (withPoint ?? withComma) is { } value && double.IsFinite(value) ? new(withPoint, withComma, match.Groups["suffix"].Value) : null;
    }

    /// <summary>Digits with at most a minus and one mark. Most cells are so, and a year of hours has millions.</summary>
    private static NumberText? Plain(ReadOnlySpan<char> text)
    {
        const int MostExactDigits = 15;
        int sign = text is ['-', ..] ? -1 : 1;
        text = text[(sign < 0 ? 1 : 0)..];
        int mark = text.IndexOfAny('.', ',');
        ReadOnlySpan<char> whole = mark < 0 ? text : text[..mark], fraction = mark < 0 ? "" : text[(mark + 1)..];
        if (whole.IsEmpty || text.Length > MostExactDigits || mark == text.Length - 1
            || whole.ContainsAnyExceptInRange('0', '9') || fraction.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        double digits = 0, divisor = Math.Pow(10, fraction.Length);
        foreach (char digit in text)
        {
            digits = char.IsAsciiDigit(digit) ? (10 * digits) + (digit - '0') : digits;
        }

        double asDecimal = sign * digits / divisor;
        double? asGrouped = mark < 0 || (fraction.Length == 3 && whole is [not '0', ..] && whole.Length <= 3) ? sign * digits : null;
        return mark < 0 || text[mark] == '.' ? new(asDecimal, asGrouped) : new NumberText(asGrouped, asDecimal);
    }

    private static double? Value(string digits, string exponent) => (exponent == "" || !digits.AsSpan().ContainsAny(",'")) && WellGrouped().IsMatch(digits)
        ? Digits.ValueOf(string.Concat(digits.Where(letter => letter is '.' or (>= '0' and <= '9'))) + exponent)
        : null;

    /// <summary>Allows for spreadsheets' marks of text, currency signs, and accountants' brackets and trailing minus.</summary>
    [GeneratedRegex("""
        ^(="|')?(?<bracket>\()?((?<minus>[-−–])|\+)? ?([$€£] ?(?(minus)|(?<minus>-)?))?(?>(?<digits>[0-9]+([.,'’ ][0-9]+)*\.?|[.,][0-9]+))(?<exponent>[eE][-+−]?[0-9]{1,3})?( ?[$€£](?! ?/))?(?(bracket)\)|(?(minus)|(?<minus>-$)?))"? ?(?<suffix>.*)$
        """, RegexOptions.ExplicitCapture)]
    private static partial Regex Typed();

    /// <summary>Digits in threes, or in twos and a three as in India.</summary>
    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([,'’ ][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})(\.[0-9]*)?$")]
    private static partial Regex WellGrouped();
}
