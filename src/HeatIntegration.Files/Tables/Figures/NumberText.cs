using System.Globalization;
using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>A number as it was typed, read both ways: "1,234" has two values until the decimal mark is known.</summary>
/// <param name="WithPoint">Its value if the decimal mark is a point; null if it cannot be read so.</param>
/// <param name="WithComma">Its value if the decimal mark is a comma; null if it cannot be read so.</param>
/// <param name="Suffix">What follows it, such as a unit.</param>
internal readonly partial record struct NumberText(double? WithPoint, double? WithComma, string Suffix = "")
{
    private const int Longest = 80;

    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal mark that it proves its writer to use, if any.</summary>
    public char? Mark => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    public static NumberText? Parse(string text)
    {
        if (text.Length > Longest)
        {
            return null;
        }

        // Most cells are plain, and a year of hours has millions.
        int point = text.IndexOf('.');
        if ((point < 0 || point != text.Length - 4) && !text.AsSpan().ContainsAnyExceptInRange('.', '9')
            && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double plain))
        {
            return new(plain, point < 0 ? plain : null);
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

    private static double? Value(string digits, string exponent) => (exponent == "" || !digits.AsSpan().ContainsAny(",'")) && WellGrouped().IsMatch(digits)
        ? double.Parse(string.Concat(digits.Where(letter => letter is '.' or (>= '0' and <= '9'))) + exponent, CultureInfo.InvariantCulture)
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
