using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>A figure that stands by itself: "ΔTmin = 10 K" in one cell, or a label with its value to the right or below.</summary>
internal sealed partial record Setting(SettingKind Kind, Spot Spot, Cell Value, string UnitText)
{
    private const int Longest = 200;
    private const string MinApproach = @"([δ∆d]|delta)[ _]*t[ _,]*min(imum)?|min(imum|\.)?[ _]*(temp(erature)?[ _]*(approach|difference)|approach([ _]*temp(erature)?)?|([δ∆d]|delta)[ _]*t)|hrat";

    /// <summary>The setting whose label is in this cell, if there is one.</summary>
    public static Setting? At(Spot spot)
    {
        if (spot.Cell is not { HasWords: true, Text: { Length: <= Longest } text } || Label().Match(text) is not { Success: true } label)
        {
            return null;
        }

        SettingKind kind = Enum.GetValues<SettingKind>().First(kind => label.Groups[kind.ToString()].Success);
        (string unit, string rest) = (label.Groups["unit"].Value, text[(label.Index + label.Length)..]);
        if (Inline().Match(rest) is { Success: true } inline)
        {
            // In a comma-separated file, "7,5" falls into two cells.
            Cell next = spot.Sheet[spot.Row, spot.Column + 1];
            string decimals = spot.Sheet.Separator == ',' && inline.Groups["value"].Length == rest.Length && next.LooksNumeric ? $",{next.Text}" : "";
            string after = inline.Groups["unit"].Value;
            return new(kind, spot, new(inline.Groups["value"].Value + decimals), Unit.Parse(after) is not null ? after : unit);
        }

        bool isAlone = text[..label.Index].Trim('#', ' ') == "" && (rest == "" || Unit.Parse(rest) is not null);
        return isAlone ? Beside(kind, spot, rest == "" ? unit : rest) : null;
    }

    /// <summary>A run of numbers after the label is a table, such as a sweep, and no setting.</summary>
    private static Setting? Beside(SettingKind kind, Spot label, string unit)
    {
        Spot value = label with { Column = label.Column + 1 };
        if (value.Cell.Text is "" or "=" or ":" || (value.Cell.HasWords && Unit.Parse(value.Cell.Text) is not null))
        {
            (unit, value) = (value.Cell.Text is "" or "=" or ":" ? unit : value.Cell.Text, value with { Column = value.Column + 1 });
        }

        Cell after = label.Sheet[value.Row, value.Column + 1];
        if (value.Cell.LooksNumeric)
        {
            return after.LooksNumeric ? null : new(kind, value, value.Cell, Unit.Parse(after.Text) is null ? unit : after.Text);
        }

        Spot below = label with { Row = label.Row + 1 };
        return kind == SettingKind.MinApproach && below.Cell.LooksNumeric && !label.Sheet[below.Row + 1, below.Column].LooksNumeric ? new(kind, below, below.Cell, unit) : null;
    }

    [GeneratedRegex(
        @"(?<!\p{L})((?<ExchangerApproach>(min(imum)?[ _]*)?exchanger[ _]*(min(imum)?[ _]*)?approach([ _]*temp(erature)?)?|emat)"
        + $"|(?<MinApproach>(global[ _]*)?({MinApproach})([ ,(]*({MinApproach})\\)?)?)"
        + "|(?<Hours>(annual[ _]*)?op(erating)?[ _]*(hours|time)([ _]*(per|a)[ _]*year)?|hours[ _]*(per|a)[ _]*year|annual[ _]*hours|^hours)|(?<Duration>^(period[ _]*)?duration)"
        + "|(?<FixedCost>^(exchanger[ _]*)?fixed[ _]*cost)|(?<AreaCost>^(exchanger[ _]*)?(cost[ _]*per[ _]*area|area[ _]*cost([ _]*coefficient)?(?![ _]*exp)))"
        + "|(?<CostExponent>^((area|cost|exchanger)[ _]*){1,3}exponent)|(?<AnnualFactor>^annual(i[sz]ation)?[ _]*factor))"
        + @"(?!\p{L})[ ,]*([\[(](?<unit>[^\[\]()]*)[\])])? *([=:]|is |of )? *",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();

    [GeneratedRegex(@"^(?<value>-?[0-9]+([.,][0-9]+| [0-9]{3}(?![0-9]))*) ?(?<unit>(deg\w* )?[^ ,;.)]*)")]
    private static partial Regex Inline();
}
