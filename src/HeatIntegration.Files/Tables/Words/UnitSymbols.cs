using System.Globalization;
using System.Text.RegularExpressions;
using UnitsNet;
using UnitsNet.Units;

namespace HeatIntegration.Files.Tables.Words;

/// <summary>The symbols that units are made of, in lower case. "MBtu" and "ton" are left out: each has two meanings.</summary>
internal static class UnitSymbols
{
    private static readonly Dictionary<string, UnitSymbol> Known = new (string Spellings, UnitSymbol Symbol)[]
    {
        ("w watt watts", Watts(1e-3)), ("kw kwth kilowatt kilowatts", Watts(1)), ("mw mwth megawatt megawatts", Watts(1e3)), ("gw", Watts(1e6)),
        ("j", Heat(EnergyUnit.Joule)), ("kj", Heat(EnergyUnit.Kilojoule)), ("mj", Heat(EnergyUnit.Megajoule)), ("gj", Heat(EnergyUnit.Gigajoule)),
        ("btu", Heat(EnergyUnit.BritishThermalUnit)), ("kbtu", Heat(EnergyUnit.KilobritishThermalUnit)), ("mmbtu", Heat(EnergyUnit.MegabritishThermalUnit)),
        ("cal", Calories(1e-3)), ("kcal", Calories(1)), ("mcal", Calories(1e3)), ("gcal mmkcal", Calories(1e6)),
        ("s sec", Span(DurationUnit.Second)), ("min", Span(DurationUnit.Minute)),
        ("h hr hrs hour hours std stunden heure heures hora horas", Span(DurationUnit.Hour)),
        ("d day days", Span(DurationUnit.Day)), ("week weeks", Span(DurationUnit.Week)), ("month months", new(Duration.FromDays(365.0 / 12).Seconds, Time: 1)),
        ("a y yr year annum an ano año jahr", new(1, Years: 1)),
        ("k kelvin", new(1, Degrees: 1, Scale: TemperatureUnit.Kelvin)), ("c celsius centigrade", new(1, Degrees: 1, Scale: TemperatureUnit.DegreeCelsius)),
        ("f fahrenheit", Imperial(TemperatureUnit.DegreeFahrenheit)), ("r rankine", Imperial(TemperatureUnit.DegreeRankine)),
        ("g", Weight(MassUnit.Gram)), ("kg", Weight(MassUnit.Kilogram)), ("t te tonne tonnes", Weight(MassUnit.Tonne)),
        ("lb lbs lbm", Weight(MassUnit.Pound)), ("klb", Weight(MassUnit.Kilopound)), ("tph", new(MassFlow.FromTonnesPerHour(1).KilogramsPerSecond, Time: -1, Mass: 1)),
        ("m", new(1, Length: 1)), ("ft", new(Length.FromFeet(1).Meters, Length: 1)), ("sqft", new(Area.FromSquareFeet(1).SquareMeters, Length: 2)),
        ("$ us$ € £ ¥ ₹ usd eur euro gbp chf sek nok dkk nzd aud cad cny inr jpy", new(1, Money: 1)), ("k$ k€ k£ kusd keur", new(1e3, Money: 1)), ("ct cent cents", new(0.01, Money: 1)),
    }.SelectMany(entry => entry.Spellings.Split(' ').Select(spelling => (spelling, entry.Symbol))).ToDictionary(StringComparer.Ordinal);

    private static readonly Regex Term = new(
        $@"\G(?<gap>[\s./*·⋅()_-]*)(?<symbol>{string.Join('|', Known.Keys.OrderByDescending(key => key.Length).Select(Regex.Escape))})(?<power>-?[123](?![0-9]))?");

    /// <summary>The symbols of a unit with their powers; null if there is anything else in it. All that follows the first slash divides.</summary>
    public static List<(UnitSymbol Symbol, int Power)>? Split(string text)
    {
        List<(UnitSymbol, int)> terms = [];

        // Column names in code have no slash: kw_k, kj_kg_k.
        char divider = text.Contains('/') || text.Contains("-1", StringComparison.Ordinal) ? '/' : '_';
        (bool divides, int end) = (false, 0);
        foreach (Match term in Term.Matches(text))
        {
            divides |= term.Groups["gap"].ValueSpan.Contains(divider);
            int power = term.Groups["power"].Success ? int.Parse(term.Groups["power"].Value, CultureInfo.InvariantCulture) : 1;
            terms.Add((Known[term.Groups["symbol"].Value], divides ? -Math.Abs(power) : power));
            end = term.Index + term.Length;
        }

        return terms.Count > 0 && text.AsSpan(end).Trim(" ).").IsEmpty ? terms : null;
    }

    private static UnitSymbol Watts(double kilowatts) => new(kilowatts, Energy: 1, Time: -1);

    private static UnitSymbol Heat(EnergyUnit unit) => new(Energy.From(1, unit).Kilojoules, Energy: 1);

    /// <summary>Engineers use the steam-table calorie; that of UnitsNet is the thermochemical one.</summary>
    private static UnitSymbol Calories(double kilocalories) => new(4.1868 * kilocalories, Energy: 1);

    private static UnitSymbol Span(DurationUnit unit) => new(Duration.From(1, unit).Seconds, Time: 1);

    private static UnitSymbol Weight(MassUnit unit) => new(Mass.From(1, unit).Kilograms, Mass: 1);

    private static UnitSymbol Imperial(TemperatureUnit scale) => new(TemperatureDelta.FromDegreesFahrenheit(1).Kelvins, Degrees: 1, Scale: scale);
}
