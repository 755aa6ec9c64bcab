using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>A figure that stands by itself: "ΔTmin = 10 K" in one cell, or a label with its value to the right or below.</summary>
internal sealed partial record Setting(SettingKind Kind, Spot Spot, Cell Value, string UnitText)
{
    private const int Longest = 200;
    private const int MostSubheadings = 2;
    private const string MinApproach = @"([δ∆d]|delta)[ _]*t[ _,]*m[ií]n(i|imum|im[oa]|imale?)?"
        + @"|min(imum|\.)?[ _]*(temp(erature)?[ _]*(approach|difference)|approach([ _]*temp(erature)?)?|([δ∆d]|delta)[ _]*t)|hrat"
        + @"|(min(imale|\.) |mindest)(temperaturdifferenz|grädigkeit)|([ée]cart|pincement|approche)( de temp[ée]rature)? minim(ale?|um)"
        + "|(diferen(cia|[çc]a)|aproxima(ci[óo]n|[çc][ãa]o)|acercamiento)( de temperaturas?)? m[ií]nim[ao]( de temperaturas?)?";

    /// <summary>Whether it heads a column whose rows give different values.</summary>
    public bool Varies { get; private init; }

    /// <summary>The setting whose label is in this cell, if there is one.</summary>
    public static Setting? At(Spot spot)
    {
        if (spot.Cell is not { HasWords: true, Text: { Length: <= Longest } text } || Label().Match(text) is not { Success: true } label)
        {
            return null;
        }

        SettingKind kind = Enum.GetValues<SettingKind>().First(kind => label.Groups[kind.ToString()].Success);
        if (kind == SettingKind.BareMinApproach && StandsByHighest(spot))
        {
            return null;
        }

        (string unit, string rest) = (label.Groups["unit"].Value, text[(label.Index + label.Length)..]);
        if (Inline().Match(rest) is { Success: true } inline)
        {
            // In a comma-separated file, "7,5" falls into two cells.
            Cell next = spot.Sheet[spot.Row, spot.Column + 1];
            string decimals = spot.Sheet.Separator == ',' && inline.Groups["value"].Length == rest.Length && next.LooksNumeric ? $",{next.Text}" : "";
            string after = inline.Groups["unit"].Value;
            return new(kind, spot, new(inline.Groups["value"].Value + decimals), Unit.Parse(after) is not null ? after : unit);
        }

        bool isAlone = text[..label.Index].Trim('#', ' ', '?', '\ufffd') == "" && (rest == "" || Unit.Parse(rest) is not null);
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
        if (kind >= SettingKind.FixedCost)
        {
            return InColumn(kind, below, unit);
        }

        return kind == SettingKind.MinApproach && below.Cell.LooksNumeric && !label.Sheet[below.Row + 1, below.Column].LooksNumeric ? new(kind, below, below.Cell, unit) : null;
    }

    /// <summary>A cost law may be a small table, with symbols or units under its headings and a row for each kind of exchanger.</summary>
    private static Setting? InColumn(SettingKind kind, Spot top, string unit)
    {
        for (int skipped = 0; skipped < MostSubheadings && top.Cell.HasWords && !Label().IsMatch(top.Cell.Text); skipped++)
        {
            unit = Unit.Parse(top.Cell.Text) is null ? unit : top.Cell.Text.Trim('[', ']', '(', ')');
            top = top with { Row = top.Row + 1 };
        }

        IEnumerable<Cell> values = Enumerable.Range(top.Row, Math.Max(0, top.Sheet.Rows.Count - top.Row))
            .Select(row => top.Sheet[row, top.Column])
            .TakeWhile(cell => cell.LooksNumeric);
        return top.Cell.LooksNumeric ? new(kind, top, top.Cell, unit) { Varies = values.Any(cell => cell.Text != top.Cell.Text) } : null;
    }

    /// <summary>Near a "Tmax", a "Tmin" is a temperature.</summary>
    private static bool StandsByHighest(Spot spot) => Enumerable.Range(spot.Row - 1, 3)
        .SelectMany(spot.Sheet.Filled)
        .Any(cell => cell.HasWords && Vocabulary.KeyOf(cell.Text).Contains("tmax", StringComparison.Ordinal));

    [GeneratedRegex(
        @"(?<!\p{L})((?<ExchangerApproach>(min(imum)?[ _]*)?exchanger[ _]*(min(imum)?[ _]*)?approach([ _]*temp(erature)?)?|emat)"
        + $"|(?<MinApproach>(global[ _]*)?({MinApproach})([ ,(]*({MinApproach})\\)?)?)"
        + "|(?<BareMinApproach>^[#?\ufffd ]*t[ _]*min)"
        + "|(?<Hours>(jahres)?betriebsstunden|heures de fonctionnement|horas (de opera(ci[óo]n|[çc][ãa]o)|anuales|anuais))"
        + "|(?<Hours>(annual[ _]*)?op(erating)?[ _]*(hours|time)([ _]*(per|a)[ _]*year)?|hours[ _]*(per|a)[ _]*year|annual[ _]*hours|^hours)|(?<Duration>^(period[ _]*)?duration)"
        + "|(?<CarbonPrice>^(carbon|co[2₂])[ _-]*(price|tax|preis))|(?<SplitCost>^split[ _]*cost|^cost[ _]*(per|of a)[ _]*split)"
        + "|(?<MinLoad>^(min(imum)?|least)[ _]*exchanger[ _]*(load|duty)|^(min(imum)?|least)[ _]*load)"
        + "|(?<Cycle>^(batch[ _]*)?cycle([ _]*(time|hours|length|duration))?|^zykluszeit)"
        + "|(?<ElectricityPrice>^(electricity|power)[ _]*(price|cost|tariff)|^(price|cost)[ _]*of[ _]*electricity|^strompreis)"
        + "|(?<ElectricityEmissions>^(electricity|grid)[ _]*(co[2₂]|emissions?([ _]*factor)?))"
        + "|(?<AddedAreaFixed>^added[ _]*area[ _,]*fixed([ _]*cost)?|^fixed[ _]*cost[ _]*(of|for)[ _]*added[ _]*area)"
        + "|(?<AddedAreaExponent>^added[ _]*area[ _,]*(cost[ _]*)?exponent)"
        + "|(?<AddedAreaCost>^cost[ _]*per[ _]*added[ _]*area|^added[ _]*area[ _,]*cost([ _]*per[ _]*area)?)"
        + "|(?<MaxAddedArea>^(max(imum)?|most)[ _]*added[ _]*area)|(?<RelocationCost>^(relocation|repiping)[ _]*cost)"
        + "|(?<RemovalCost>^removal[ _]*cost)|(?<BypassCost>^bypass[ _]*cost)"
        + "|(?<FixedCost>^(exchanger[ _]*)?fixed[ _]*cost)|(?<AreaCost>^(exchanger[ _]*)?(cost[ _]*per[ _]*area|area[ _]*cost([ _]*coefficient)?(?![ _]*exp)))"
        + "|(?<CostExponent>^((area|cost|exchanger)[ _]*){1,3}exponent)|(?<AnnualFactor>^annual(i[sz]ation)?[ _]*factor))"
        + @"(?!\p{L})[ ,]*([\[(](?<unit>[^\[\]()]*)[\])])? *([=:]|is |of )? *",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Label();

    [GeneratedRegex(@"^(?<value>-?[0-9]+([.,][0-9]+| [0-9]{3}(?![0-9]))*) ?(?<unit>(deg\w* )?[^ ,;.)]*)")]
    private static partial Regex Inline();
}
