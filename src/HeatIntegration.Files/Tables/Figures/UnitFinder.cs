using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Layout;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;
using Scale = UnitsNet.Units.TemperatureUnit;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>Finds the unit of a column whose heading gives none: that of its like in the same table or file, or else the library's own.</summary>
internal sealed partial class UnitFinder
{
    private readonly Findings findings;
    private readonly Dictionary<Field, List<Unit>> statedInFile;
    private readonly Dictionary<Column, Unit?> found = new(ReferenceEqualityComparer.Instance);

    public UnitFinder(List<Table> tables, List<Sheet> sheets, Findings findings)
    {
        this.findings = findings;
        statedInFile = Stated(tables);
        if (!statedInFile.ContainsKey(Field.Temperature) && sheets.SelectMany(ScalesInNotes).Distinct().ToList() is { Count: > 0 } noted)
        {
            statedInFile[Field.Temperature] = noted;
        }
    }

    /// <summary>Whether every temperature whose scale is stated is in kelvin.</summary>
    public bool IsKelvin => statedInFile.GetValueOrDefault(Field.Temperature) is [{ Scale: Scale.Kelvin }];

    /// <summary>Null, with a fault, where it cannot be told.</summary>
    public Unit? Of(Table table, Column column)
    {
        if (!found.TryGetValue(column, out Unit? unit))
        {
            unit = found[column] = Find(table, column);
        }

        return unit;
    }

    /// <summary>The unit of a figure that has none of its own.</summary>
    public Unit? Assume(Field field, Spot spot, Table? table = null)
    {
        (string name, string standard) = field.Wording();
        List<Unit> like = (table is null ? null : Stated([table]).GetValueOrDefault(Family(field))) ?? statedInFile.GetValueOrDefault(Family(field)) ?? [];
        bool isDifference = field is Field.Contribution or Field.MinApproach;
        like = isDifference ? [.. like.DistinctBy(unit => unit.Factor)] : like;
        bool isImperial = statedInFile.GetValueOrDefault(Field.Temperature, []).Exists(unit => unit.Factor != 1);
        if (like.Count > 1 || (like.Count == 0 && isImperial && field is not (Field.Price or Field.Duration or Field.Emissions)))
        {
            findings.Fault(spot.ToString(), $"the {name} has no unit, and the file's other units leave it in doubt. Add it, such as [{standard}].");
            return null;
        }

        Unit assumed = like.Count == 1 ? like[0] : Unit.Parse(standard)!;
        if (field != Field.Duration && !(isDifference && assumed.Factor == 1))
        {
            string wording = like.Count == 0 ? standard : assumed.Scale?.ToString().Replace("Degree", "", StringComparison.Ordinal) ?? "the unit of the other such columns";
            (Field topic, string subject) = field.IsTemperature() ? (Field.Temperature, "temperature") : (field, name);
            findings.WarnOnce($"unit {topic} {wording}", spot, $"no one unit is stated for the {subject}, so it was taken to be in {wording}.");
        }

        return assumed;
    }

    private Unit? Find(Table table, Column column)
    {
        var spot = new Spot(table.Sheet, table.Header.Row, column.Index);
        if (column.Label.StrangeUnit is { } strange)
        {
            (string name, string standard) = column.Field.Wording();
            findings.Fault(spot.ToString(), $"{Findings.Quote(strange)} is not a known unit of the {name}, or contradicts another. Convert the column to one such as {standard}.");
            return null;
        }

        if (column.Field.IsPlain())
        {
            return column.Label.Unit ?? new(Quantity.Share, 1);
        }

        return column.Label.Unit is { } unit && (unit.Scale is not null || !column.Field.HasScale())
            ? unit
            : Assume(column.Field, spot, table);
    }

    private static Field Family(Field field) =>
        field.Accepts(Quantity.Temperature) ? Field.Temperature : field.Accepts(Quantity.Power) ? Field.Duty : field;

    private static Dictionary<Field, List<Unit>> Stated(List<Table> tables) => tables.SelectMany(table => table.Columns)
        .Where(column => column.Label.Unit is { } unit && (unit.Quantity != Quantity.Temperature || (column.Field.IsTemperature() && unit.Scale is not null)))
        .Where(column => column.Field is not (Field.Capacity or Field.RequiredLoad))
        .GroupBy(column => Family(column.Field), column => column.Label.Unit!)
        .ToDictionary(units => units.Key, units => units.Distinct().ToList());

    private static IEnumerable<Unit> ScalesInNotes(Sheet sheet) => sheet.Rows
        .Where(row => !Array.Exists(row, cell => cell.LooksNumeric))
        .Select(row => ScaleNote().Match(string.Join(' ', row.Select(cell => cell.Text))))
        .Select(note => Unit.Parse(note.Groups["unit"].Value))
        .OfType<Unit>()
        .Where(unit => unit.Scale is not null);

    [GeneratedRegex(@"temperatures?[ _]*(((are|given) )*in |units? ?[:=]?) *(?<unit>(deg\w*\.? ?|[°º])?\p{L}+)(?! or )\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScaleNote();
}
