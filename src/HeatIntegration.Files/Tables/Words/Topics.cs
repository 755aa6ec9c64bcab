using System.Text.RegularExpressions;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>What a heading that names no field is about.</summary>
internal static partial class Topics
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static bool IsTime(string heading) => TimeWord().IsMatch(Vocabulary.KeyOf(heading));

    public static bool IsHourOfDay(string heading) => Vocabulary.KeyOf(heading) is "hour" or "hr" or "stunde" or "heure" or "hora";

    /// <summary>Whether numbers under it count the readings of a log, and not the seasons or cases of a study.</summary>
    public static bool CountsReadings(string heading) =>
        IsHourOfDay(heading) || Vocabulary.KeyOf(heading) is "time" or "timeh" or "timestamp" or "timestep" or "hourofyear";

    public static bool IsUnit(string heading) => Vocabulary.KeyOf(heading) is "unit" or "units" or "uom" or "einheit";

    public static bool IsPlace(string heading) => PlaceWord().IsMatch(Vocabulary.KeyOf(heading));

    /// <summary>Whether it is a property that is known to have no bearing on a stream's heat.</summary>
    public static bool IsAside(string heading) => AsideWord().IsMatch(Vocabulary.KeyOf(heading));

    /// <summary>Whether it says how far the readings of a row can be trusted.</summary>
    public static bool IsStatus(string heading) => StatusWord().IsMatch(Vocabulary.KeyOf(heading));

    public static bool IsExclusion(string heading) =>
        Vocabulary.KeyOf(heading) is "exclude" or "excluded" or "ignore" or "ignored" or "skip" or "omit" or "disabled" or "inactive";

    public static bool IsBadStatus(string text) => BadWord().IsMatch(text);

    [GeneratedRegex(
        "month|week|day|hour|time|date|quarter|year|step|slice|point|state|zeit|datum|monat|woche|stunde|jahr"
        + "|^(mois|jour|heure|annee|horodat|semaine|fecha|hora|mes$|dia$|ano$|semana|data$|datahora|t[ie]+mpo)",
        AnyCase)]
    private static partial Regex TimeWord();

    [GeneratedRegex(
        "zon[ea]|plant|site|area|unit|section|train|line|process|building|location|department|phase|descr|equipment|factory|mill"
        + "|werk|anlage|bereich|gebaude|standort|linie|abteilung|usine|atelier|ligne|secteur|batiment|unidad|fabrica|sec?tor|seccion|linha",
        AnyCase)]
    private static partial Regex PlaceWord();

    [GeneratedRegex(
        "press|druck|presion|^d?p(in|out|bar|kpa)?$|fouling|^rf$|viscos|conductiv|co2|emission|material|page|^(row|index|ref|rev|n|pos)$"
        + "|shift|priority|^[xyz]$|coord|distance|elevation",
        AnyCase)]
    private static partial Regex AsideWord();

    [GeneratedRegex("status|qualit|calidad|qualidade", AnyCase)]
    private static partial Regex StatusWord();

    [GeneratedRegex(@"^(bad|invalid|uncertain|questionable|fail|error|no data|schlecht|ungültig|mauvais|mal[ao]|ruim)", AnyCase)]
    private static partial Regex BadWord();
}
