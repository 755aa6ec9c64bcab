using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;
using Scale = UnitsNet.Units.TemperatureUnit;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>
/// Reads the cells of one of a network's tables as figures in the library's units, and in the problem's temperature scale.
/// </summary>
internal sealed class NetworkFigures(NetworkTable table, Problem problem, char? statedMark, Findings findings)
{
    private static readonly Unit SquareMetre = Unit.Parse("m2")!, SquareFoot = Unit.Parse("ft2")!;

    private readonly NumberReader numbers = new([], statedMark ?? MarkIn(table), findings);
    private readonly Dictionary<string, Unit?> units = new(StringComparer.Ordinal);

    /// <summary>Null for a blank cell, and for a faulty one, which is recorded.</summary>
    public double? Read(int row, NetworkColumn? column)
    {
        if (column is null || table.Sheet[row, column.Index] is not { SaysNothing: false } cell)
        {
            return null;
        }

        var spot = new Spot(table.Sheet, row, column.Index);
        (string what, string standard) = WordingOf(column.Field);
        if (numbers.Read(cell, spot, what) is not (double value, string suffix))
        {
            return null;
        }

        string headed = column.UnitText == "" && table.HasUnitRow ? table.Sheet[table.HeaderRow + 1, column.Index].Text : column.UnitText;
        string written = suffix is not ("" or "°") ? suffix : headed is "-" or "[-]" ? "" : headed;
        if (written == "" && standard is not ("" or "%"))
        {
            findings.WarnOnce($"unit of {what}", spot, $"no unit is stated for the {what}, so it was taken to be in {standard}.");
        }

        double? converted = written == "" ? value : Convert(value, written, standard);
        string? remedy = converted is null
            ? $"{Findings.Quote(written)} is not a unit of it. Give {(standard == "" ? "none" : $"one such as {standard}")}."
            : converted < 0 && standard is not "C" ? "Give zero or more."
            : converted > 1 + 1e-9 && standard == "%" ? "Give a share from 0 to 1, or write % after it or in the heading."
            : null;
        if (remedy is null)
        {
            return converted;
        }

        findings.Fault(spot.ToString(), $"the {what} is {Findings.Quote(cell.Text)}. {remedy}");
        return null;
    }

    private static char? MarkIn(NetworkTable table) => (
        from row in table.Rows
        from column in table.Columns
        where column.Field is >= NetworkField.HotShare and <= NetworkField.Duty or NetworkField.Share
        let cell = table.Sheet[row, column.Index]
        let mark = cell.Number is null ? NumberText.Parse(cell.Text)?.Mark : null
        where mark is not null
        select mark).Distinct().ToList() is [var only] ? only : null;

    private (string What, string Standard) WordingOf(NetworkField? field) => field switch
    {
        NetworkField.Area => ("area", "m2"),
        NetworkField.Coefficient => ("overall coefficient", "kW/m2K"),
        NetworkField.Shells => ("number of shells", ""),
        NetworkField.HotShare or NetworkField.ColdShare or NetworkField.Share => ("share", "%"),
        >= NetworkField.HotIn and <= NetworkField.ColdOut => ("temperature", problem.TemperatureUnit == TemperatureUnit.Kelvin ? "K" : "C"),
        _ => ("duty", "kW"),
    };

    private double? Convert(double value, string written, string standard)
    {
        if (UnitOf(written) is not { } unit || UnitOf(standard) is not { } wanted || unit.Quantity != wanted.Quantity)
        {
            return null;
        }

        return wanted switch
        {
            { Scale: Scale scale } => unit.Scale is { } own ? Math.Round(UnitsNet.Temperature.From(value, own).As(scale), 10) : null,
            _ when standard == "m2" => (unit == SquareMetre || unit == SquareFoot) && NamesSquare(written) ? unit.Convert(value) : null,
            _ => unit.Convert(value),
        };
    }

    private static bool NamesSquare(string written) => written.Any(letter => letter is '2' or '²' or 'q');

    private Unit? UnitOf(string text) => units.TryGetValue(text, out Unit? unit) ? unit : units[text] = Unit.Parse(text);
}
