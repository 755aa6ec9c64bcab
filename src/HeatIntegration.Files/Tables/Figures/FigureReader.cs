using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;
using Scale = UnitsNet.Units.TemperatureUnit;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>Reads cells as figures in the library's units. A blank gives null; so does a faulty cell, which is recorded.</summary>
internal sealed class FigureReader(NumberReader numbers, UnitFinder units, Findings findings)
{
    private readonly Dictionary<string, Unit?> typedUnits = new(StringComparer.Ordinal);

    public TemperatureUnit TemperatureUnit => units.IsKelvin ? TemperatureUnit.Kelvin : TemperatureUnit.Celsius;

    public double AbsoluteZero => units.IsKelvin ? 0 : UnitsNet.Temperature.FromKelvins(0).DegreesCelsius;

    public double? Read(Entry entry, Field field) => Measure(entry, field)?.Value;

    /// <summary>The figure, and what its unit measures.</summary>
    /// <param name="entry">The row.</param>
    /// <param name="field">The column.</param>
    /// <param name="part">The part of the cell to read, where it holds more than one number.</param>
    public (double Value, Quantity Quantity)? Measure(Entry entry, Field field, Cell? part = null)
    {
        if (entry.Group[field] is not { } column || (part ?? entry[field]) is not { SaysNothing: false } cell
            || (field == Field.Contribution && Vocabulary.KeyOf(cell.Text) is "global" or "default")
            || (field >= Field.Capacity && SetsNoLimit(cell)))
        {
            return null;
        }

        Spot spot = entry.SpotOf(field);
        if (numbers.Read(cell, spot, field.Wording().Name) is not (double value, string suffix))
        {
            return null;
        }

        suffix = field == Field.Price && cell.Format is not null && IsCurrency(suffix) ? "" : suffix;
        suffix = suffix == "" && entry.Table.HasUnitsAfter(column) && entry.Sheet[entry.Row, column.Index + 1] is { SaysNothing: false } beside ? beside.Text : suffix;
        Unit? unit = suffix is not ("" or "°") ? Typed(suffix, field, spot)
            : value == 0 && !field.HasScale() ? new(Quantity.Other, 1)
            : units.Of(entry.Table, column);
        if (cell.Format is { Scale: 1 } && suffix != "" && unit is not null && column.Label.Unit is { } headed && !headed.AgreesWith(unit))
        {
            string cause = $"the cell shows {Findings.Quote(cell.Text)} under the heading {Findings.Quote(column.Label.Text)}.";
            findings.Fault(spot.ToString(), $"{cause} Correct the unit in the heading, or in the cell's number format.");
            return null;
        }

        return unit is null || Convert(value, unit, field, spot) is not { } converted ? null : (converted, unit.Quantity);
    }

    /// <summary>Reads a setting as the given field, or with <see cref="Field.None"/> as a plain number.</summary>
    public double? Read(Setting setting, Field field)
    {
        if (numbers.Read(setting.Value, setting.Spot, field == Field.None ? "value" : field.Wording().Name) is not (double value, string suffix))
        {
            return null;
        }

        suffix = suffix == "" ? setting.UnitText : suffix;
        if (field == Field.None)
        {
            return suffix == "%" ? Unit.Tidy(value / 100) : suffix is ['k', '$' or '€' or '£', ..] ? 1000 * value : value;
        }

        Unit? unit = suffix is "" or "°" ? units.Assume(field, setting.Spot) : Typed(suffix, field, setting.Spot);
        return unit is null ? null : Convert(value, unit, field, setting.Spot);
    }

    /// <summary>Reads a setting as a price per kW and year.</summary>
    public double? ReadPrice(Setting setting, double hoursPerYear)
    {
        if (numbers.Read(setting.Value, setting.Spot, "price") is not (double value, string suffix))
        {
            return null;
        }

        suffix = suffix == "" || IsCurrency(suffix) ? setting.UnitText : suffix;
        Unit? unit = suffix == "" ? units.Assume(Field.Price, setting.Spot) : Typed(suffix, Field.Price, setting.Spot);
        double? price = unit is null ? null : Convert(value, unit, Field.Price, setting.Spot);
        return price is { } given && unit!.Quantity == Quantity.EnergyPrice ? Unit.Tidy(given * hoursPerYear) : price;
    }

    private static bool SetsNoLimit(Cell cell) => cell.Text == "∞"
        || Vocabulary.KeyOf(cell.Text) is "nolimit" or "unlimited" or "none" or "no" or "any" or "inf" or "infinite" or "unbegrenzt"
            or "illimite" or "illimitee" or "ilimitado" or "ilimitada";

    /// <summary>As in "80 kr" or "80 EUR", which leave it to the heading to say what is paid for.</summary>
    private static bool IsCurrency(string suffix) => suffix.Length <= 4 && suffix != "%" && Unit.Parse(suffix) switch
    {
        null => !suffix.Contains('/'),
        { } unit => unit is { Quantity: Quantity.Other, Factor: 1 },
    };

    private Unit? Typed(string text, Field field, Spot spot)
    {
        if (!typedUnits.TryGetValue(text, out Unit? unit))
        {
            unit = typedUnits[text] = Unit.Parse(text);
        }

        if (unit is not null && field.Accepts(unit.Quantity) && (unit.Scale is not null || !field.HasScale()))
        {
            return unit;
        }

        (string name, string standard) = field.Wording();
        findings.Fault(spot.ToString(), $"the {name} is {Findings.Quote(spot.Cell.Text)}, and {Findings.Quote(text)} is not a unit of it. Give one number, alone or with a unit such as {standard}.");
        return null;
    }

    private double? Convert(double value, Unit unit, Field field, Spot spot)
    {
        Scale scale = units.IsKelvin ? Scale.Kelvin : Scale.DegreeCelsius;
        double converted = !field.HasScale() ? unit.Convert(value)
            : unit.Scale == scale || Math.Abs(value) > 1e15 ? value
            : Math.Round(UnitsNet.Temperature.From(value, unit.Scale!.Value).As(scale), 10);
        string? remedy = field switch
        {
            _ when !(Math.Abs(converted) < 1e15) => "Give a number of size below 1e15.",
            _ when field.HasScale() => converted < AbsoluteZero ? "That is below absolute zero. Correct it, or its unit." : null,
            Field.Duty or Field.LatentHeat or Field.Price or Field.Emissions => null,
            _ => converted < 0 ? "Give zero or more." : null,
        };
        if (remedy is null)
        {
            return converted;
        }

        findings.Fault(spot.ToString(), Invariant($"the {field.Wording().Name} is {value}. {remedy}"));
        return null;
    }
}
