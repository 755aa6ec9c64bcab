using System.Text.RegularExpressions;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>A table of exchanger types: "Exchanger type" heads its first column, and it runs down to a blank row.</summary>
internal sealed partial class TypeTable
{
    private readonly SideTable table;
    private readonly Sheet sheet;
    private readonly Dictionary<Part, int> columns;

    private TypeTable(SideTable table)
    {
        this.table = table;
        sheet = table.Sheet;
        columns = table.Columns(PartOf);
    }

    private enum Part
    {
        Name,
        Hot,
        Cold,
        Flow,
        MinFt,
        MaxShellArea,
        Fixed,
        PerArea,
        Exponent,
        PerDuty,
        DutyExponent,
    }

    /// <inheritdoc cref="SideTable.Extract"/>
    public static List<TypeTable> Extract(List<Sheet> sheets) =>
        SideTable.Extract(sheets, IsHeader).ConvertAll(table => new TypeTable(table));

    public void AddTo(ProblemBuilder builder, NumberReader numbers, HashSet<string> names, Findings findings)
    {
        table.WarnOfColumnsOtherThan(columns.Values, findings);
        foreach (int row in table.Rows)
        {
            findings.Try(sheet.PlaceOf(row), () => builder.Add(Read(row, numbers, names, findings)));
        }
    }

    /// <summary>A cost law with a row for each kind of exchanger has the same first heading, but none of the next five.</summary>
    private static bool IsHeader(Sheet sheet, int row) =>
        sheet.Filled(row).FirstOrDefault() is { Text: ['E' or 'e', 'X' or 'x', ..] } first && PartOf(first) == Part.Name
        && sheet.Filled(row).Any(cell => PartOf(cell) is >= Part.Hot and <= Part.MaxShellArea)
        && !sheet.Filled(row).Any(cell => PartOf(cell) is null && Label.Parse(cell.Text).Field.IsCore());

    private static Part? PartOf(Cell heading) => Vocabulary.KeyOf(Bracketed().Replace(heading.Text, "")) switch
    {
        "exchangertype" or "exchangertypes" => Part.Name,
        "hot" or "hotside" or "hotstreams" => Part.Hot,
        "cold" or "coldside" or "coldstreams" => Part.Cold,
        "flow" or "arrangement" or "flowarrangement" => Part.Flow,
        "minft" or "minimumft" or "leastft" => Part.MinFt,
        "maxshellarea" or "maximumshellarea" or "largestshell" => Part.MaxShellArea,
        "fixed" or "fixedcost" => Part.Fixed,
        "perarea" or "costperarea" or "areacost" => Part.PerArea,
        "exponent" or "costexponent" or "areaexponent" => Part.Exponent,
        "perduty" or "costperduty" => Part.PerDuty,
        "dutyexponent" => Part.DutyExponent,
        _ => null,
    };

    private ExchangerType Read(int row, NumberReader numbers, HashSet<string> names, Findings findings)
    {
        Cell At(Part part) => columns.TryGetValue(part, out int column) ? sheet[row, column] : default;
        string[]? Names(Part part) =>
            At(part).SaysNothing || Vocabulary.KeyOf(At(part).Text) is "any" or "all"
                ? null
                : Captions.Items(At(part).Text, names.Contains);
        double? Figure(Part part) => At(part).SaysNothing ? null : ReadFigure(new(sheet, row, columns[part]), numbers, findings);

        double? fixedCost = Figure(Part.Fixed);
        double? perArea = Figure(Part.PerArea);
        double? exponent = Figure(Part.Exponent);
        double? perDuty = Figure(Part.PerDuty);
        double dutyExponent = Figure(Part.DutyExponent) ?? 1;
        var usual = new ExchangerType(At(Part.Name).Text);
        return new(
            usual.Name,
            Names(Part.Hot),
            Names(Part.Cold),
            FlowOf(At(Part.Flow)),
            Figure(Part.MinFt) ?? usual.MinFt,
            Figure(Part.MaxShellArea),
            (fixedCost ?? perArea ?? exponent ?? perDuty) is null ? null : new(fixedCost, perArea, exponent, perDuty ?? 0, dutyExponent));
    }

    private double? ReadFigure(Spot spot, NumberReader numbers, Findings findings)
    {
        if (numbers.Read(spot.Cell, spot, "value") is not (double value, string suffix))
        {
            return null;
        }

        string unit = $"{Bracketed().Match(sheet[table.Top, spot.Column].Text).Value} {suffix}";
        if (OtherUnit().IsMatch(unit))
        {
            findings.Fault(spot.ToString(), $"the unit {Findings.Quote(unit.Trim())} is not converted here. Give m2, kW and whole money.");
        }

        return suffix == "%" ? value / 100 : value;
    }

    private static FlowArrangement FlowOf(Cell cell) => Vocabulary.KeyOf(cell.SaysNothing ? "" : cell.Text) switch
    {
        "" or "countercurrent" or "counterflow" => FlowArrangement.CounterCurrent,
        "shellandtube" or "shelltube" or "shells" or "12" or "12shells" => FlowArrangement.ShellAndTube,
        _ => throw new ProblemException($"the flow is {Findings.Quote(cell.Text)}. Give 'counter-current' or 'shell and tube'."),
    };

    [GeneratedRegex(@"[\[(].*")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"ft|btu|\b[mg]?w\b|\b[km]([$€£]|usd|eur)|000", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherUnit();
}
