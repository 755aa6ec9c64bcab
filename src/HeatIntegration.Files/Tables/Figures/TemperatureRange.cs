using System.Text.RegularExpressions;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files.Tables.Figures;

/// <summary>Temperatures in one cell, as in "60-80", "18 to 28 °C" or "≥ 120". Each end is given as a cell of its own.</summary>
internal sealed partial record TemperatureRange(Cell? First, Cell? Second)
{
    private const string Number = "[-−]?(0|[1-9][0-9]{0,3})([.,][0-9]+)?";
    private const string Scale = "[°º]? ?[CKF]";

    public static TemperatureRange? Parse(Cell cell)
    {
        if (cell.Number is not null || Bounds().Match(cell.Text) is not { Success: true } bounds)
        {
            return null;
        }

        return new(End("first"), End("second"));

        Cell? End(string name) =>
            bounds.Groups[name] is { Success: true } number ? new($"{number.Value} {bounds.Groups["unit"].Value}") : null;
    }

    [GeneratedRegex(
        @"^((>=?|≥|min\.?|at least) ?(?<first>[-−]?[0-9][0-9.,]*)|(<=?|≤|max\.?|at most) ?(?<second>[-−]?[0-9][0-9.,]*)"
        + $@"|(?<first>{Number})( ?(?<unit>{Scale})|°)? ?(-+>|→|-|–|—|~|/|\.{{2,3}}|…|to|bis|[aà]|até)"
        + $" ?(?<second>{Number})) ?(?<unit>{Scale})?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Bounds();
}
