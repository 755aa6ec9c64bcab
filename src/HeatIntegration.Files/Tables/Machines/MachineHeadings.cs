using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Machines;

/// <summary>The headings of the tables of heat pumps, stores and electricity.</summary>
internal static partial class MachineHeadings
{
    private const int Longest = 80;

    /// <summary>A stream may be named "Store" too, but its row has none of the other headings.</summary>
    public static bool IsHeader(Sheet sheet, int row)
    {
        // Most rows have a figure, and a year of hours has many rows.
        if (sheet.Filled(row).Any(cell => cell.LooksNumeric))
        {
            return false;
        }

        MachinePart?[] parts = [.. sheet.Filled(row).Select(PartOf)];
        return parts.Min() switch
        {
            MachinePart.HeatPump => parts.Contains(MachinePart.Evaporating) || parts.Contains(MachinePart.Condensing),
            MachinePart.Store => parts.Contains(MachinePart.Cold) && parts.Contains(MachinePart.Hot),
            MachinePart.Electricity => parts.Contains(MachinePart.Price) && (parts[0] == MachinePart.Electricity || !parts.Contains(null)),
            _ => false,
        };
    }

    public static MachinePart? PartOf(Cell heading) => heading.Text.Length > Longest ? null : KeyOf(heading) switch
    {
        "heatpump" or "heatpumps" => MachinePart.HeatPump,
        "store" or "stores" or "heatstore" or "heatstores" or "storage" or "heatstorage" => MachinePart.Store,
        "electricity" => MachinePart.Electricity,
        "evaporating" or "evaporation" or "evaporator" => MachinePart.Evaporating,
        "condensing" or "condensation" or "condenser" => MachinePart.Condensing,
        "carnotefficiency" or "efficiency" => MachinePart.CarnotEfficiency,
        "minlift" or "minimumlift" => MachinePart.MinLift,
        "maxlift" or "maximumlift" => MachinePart.MaxLift,
        "perkw" or "costperkw" => MachinePart.PerKw,
        "cold" => MachinePart.Cold,
        "hot" => MachinePart.Hot,
        "loss" or "lossperhour" or "hourlyloss" => MachinePart.Loss,
        "perkwh" or "costperkwh" => MachinePart.PerKwh,
        "fixed" or "fixedcost" => MachinePart.Fixed,
        "filmcoefficient" or "htc" or "h" => MachinePart.Film,
        "price" or "cost" => MachinePart.Price,
        "co2" or "emissions" or "emissionfactor" => MachinePart.Emissions,
        _ => null,
    };

    /// <summary>What stands in brackets after a heading; empty if nothing does.</summary>
    public static string UnitOf(string heading) => Bracketed().Match(heading).Groups["unit"].Value.Trim();

    private static string KeyOf(Cell heading) =>
        TemperatureWord().Replace(Vocabulary.KeyOf(Bracketed().Replace(heading.Text, "").Replace('₂', '2')), "");

    [GeneratedRegex(@"[\[(](?<unit>.*)[\])]\s*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex("temp(erature)?$")]
    private static partial Regex TemperatureWord();
}
