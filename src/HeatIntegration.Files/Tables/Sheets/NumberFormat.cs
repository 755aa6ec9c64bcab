using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Sheets;

/// <summary>What a spreadsheet's number format adds to the meaning of a number. Rounding and grouping add nothing.</summary>
/// <param name="Prefix">The words before the number, as the H of "H1".</param>
/// <param name="Unit">What follows the number.</param>
/// <param name="Scale">What is shown for each one that is held: 100 for a percentage, 0.001 for thousands.</param>
internal sealed partial record NumberFormat(string Prefix, string Unit, double Scale)
{
    private const int Longest = 255;

    /// <summary>The format of positive numbers; null where that adds nothing.</summary>
    public static NumberFormat? Parse(string code)
    {
        string prefix = "", unit = "";
        double scale = 1;
        bool hasDigits = false;
        foreach (Match token in Token().Matches(code[..Math.Min(code.Length, Longest)]).TakeWhile(token => token.Value != ";"))
        {
            string literal = token.Groups["literal"].Value;
            scale *= token.Value == "%" ? 100 : Math.Pow(0.001, token.Groups["thousands"].Length);
            hasDigits |= token.Groups["digits"].Success;
            prefix += hasDigits ? "" : literal;
            unit += hasDigits || token.Value == "%" ? literal : "";
        }

        prefix = prefix.Any(char.IsLetter) ? prefix.TrimStart() : "";
        unit = unit.Any(letter => char.IsLetter(letter) || letter is '%' or '℃' or '℉') ? new Cell(unit).Text : "";

        // "2.5k" and "2.5M" say just what is held.
        if ((unit, Math.Round(Math.Log10(scale))) is ("k" or "K", -3) or ("M" or "m" or "Mio" or "Mio.", -6))
        {
            return null;
        }

        return hasDigits && (prefix != "" || unit != "" || scale != 1) ? new(prefix, unit, scale) : null;
    }

    [GeneratedRegex(
        """
        "(?<literal>[^"]*)"|\\(?<literal>.)|[_*].|\[[^\]]*\]|@
        |(?<digits>General|[0#?]([0#?.]|[,/ ](?=[0#?])|[Ee][-+])*)(?<thousands>,*)(\.[0#?]+)?|(?<literal>.)
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Token();
}
