using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet;
using UnitsNet.Units;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>A unit as people write it. UnitsNet gives the factors; its parser knows too few spellings, such as "kW/m2/°C" or "Btu/hr-F".</summary>
/// <param name="Quantity">What it measures.</param>
/// <param name="Factor">Turns a value, or a difference of temperatures, into the library's unit.</param>
/// <param name="Scale">For a temperature, its scale; null where that is left open, as in "C or K".</param>
internal sealed partial record Unit(Quantity Quantity, double Factor, TemperatureUnit? Scale = null)
{
    private const int Longest = 48;

    public static Unit? Parse(string text)
    {
        if (text.Length is 0 or > Longest)
        {
            return null;
        }

        string plain = string.Concat(text.Select(Plain)).Trim('[', ']', '(', ')', ' ');
        plain = PartedPrefix().Replace(Per().Replace(Noise().Replace(plain, " "), "/"), "").Trim();
        if (plain.Split(" or ") is [string first, string second])
        {
            return (ParseOne(first), ParseOne(second)) is ({ } one, { } other) && one with { Scale = null } == other with { Scale = null } ? one with { Scale = null } : null;
        }

        return plain is "%" ? new(Quantity.Share, 0.01) : ParseOne(plain);
    }

    /// <summary>Whether text that is no known unit was probably meant as one, and so must not be passed over.</summary>
    public static bool Resembles(string text) => text.Length > 0 && UnitLike().IsMatch(text);

    private static char Plain(char letter) => letter switch
    {
        'º' or '˚' or '⁰' or 'ᵒ' => '°',
        '−' or '⁻' or '–' => '-',
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '℃' => 'c',
        '℉' => 'f',
        '\u212a' => 'k',
        '∙' or '•' => '·',
        _ => char.ToLowerInvariant(letter),
    };

    private static Unit? ParseOne(string text)
    {
        if (UnitSymbols.Split(text) is not { } terms)
        {
            return null;
        }

        double factor = terms.Aggregate(1.0, (product, term) => product * Math.Pow(term.Symbol.Factor, term.Power));
        int Of(Func<UnitSymbol, int> dimension) => terms.Sum(term => dimension(term.Symbol) * term.Power);
        double hour = Duration.FromHours(1).Seconds;
        return (Of(s => s.Energy), Of(s => s.Time), Of(s => s.Degrees), Of(s => s.Mass), Of(s => s.Length), Of(s => s.Money), Of(s => s.Years)) switch
        {
            (0, 0, 1, 0, 0, 0, 0) when terms.Count == 1 => new(Quantity.Temperature, factor, terms[0].Symbol.Scale),
            (1, -1, 0, 0, 0, 0, 0) => new(Quantity.Power, factor),
            (1, -1, -1, 0, 0, 0, 0) => new(Quantity.HeatCapacityFlow, factor),
            (0, -1, 0, 1, 0, 0, 0) => new(Quantity.MassFlow, factor),
            (1, 0, -1, -1, 0, 0, 0) => new(Quantity.SpecificHeat, factor),
            (1, 0, 0, -1, 0, 0, 0) => new(Quantity.SpecificEnergy, factor),
            (1, -1, -1, 0, -2, 0, 0) => new(Quantity.FilmCoefficient, factor),
            (-1, 1, 1, 0, 2, 0, 0) => new(Quantity.Fouling, factor),
            (-1, 0, 0, 1, 0, 0, 0) => new(Quantity.Emissions, Tidy(factor * Energy.FromMegawattHours(1).Kilojoules)),
            (-1, 1, 0, 0, 0, 0 or 1, 0 or -1) => new(Quantity.AnnualPrice, factor),
            (-1, 0, 0, 0, 0, 0 or 1, 0) => new(Quantity.EnergyPrice, factor * hour),
            (0, 1, 0, 0, 0, 0, 0 or -1) => new(Quantity.Time, factor / hour),
            _ => new(Quantity.Other, factor),
        };
    }

    /// <summary>Drops the last digits, where a conversion leaves its rounding error.</summary>
    public static double Tidy(double converted) => double.Parse(converted.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Whether they are the same, as far as each is stated.</summary>
    public bool AgreesWith(Unit other) =>
        Quantity == other.Quantity && Factor == other.Factor && (Scale ?? other.Scale) == (other.Scale ?? Scale);

    public double Convert(double value) => Factor == 1 ? value : Tidy(value * Factor);

    [GeneratedRegex(@"â?°|degrees?|deg\.?|grad|(?<![a-z])o(?=[cf]\b)|^in |(?<=[gt] ?)co[2₂](-?eq?)?|\^|delta|[δ∆]|\ufffd|\?")]
    private static partial Regex Noise();

    /// <summary>Programs that put spaces between words make "k W" of "kW".</summary>
    [GeneratedRegex(@"(?<=(?<![a-z])[km])[ _](?=[wj])")]
    private static partial Regex PartedPrefix();

    [GeneratedRegex(@"(?<![a-z])per(?![a-z])")]
    private static partial Regex Per();

    [GeneratedRegex(@"[/°^×]|000|\b10\b|\de\d|btu|cal\b|watt|joule|thousand|million|\b[kmgt]?(w|j|wh)\b|^\D{1,3}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitLike();
}
