using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Looks among the columns of unknown heading for those that a table lacks, and warns of each that it takes.</summary>
internal sealed partial class ColumnGuesser(Header header, int[] sampled, Findings findings)
{
    public List<Column> Complete(List<Column> columns)
    {
        if (!columns.Exists(column => column.Field.IsCore()))
        {
            return columns;
        }

        if (!columns.Exists(column => column.Field.IsAmount()) && ByUnitAlone() is { } amount)
        {
            columns.Add(amount);
        }

        List<Column> spare = header.Columns.FindAll(column => column.Field is Field.None or Field.Name or Field.Period && !columns.Exists(read => read.Index == column.Index));
        Column? names = columns.Find(column => column.Field is Field.Name or Field.UtilityName);
        if (names is null && spare.Find(HoldsWords) is { } unnamed)
        {
            findings.Warn(header.PlaceOf(unnamed), "no column is headed 'Name', so this one was taken for the names.");
            columns.Insert(0, names = unnamed.As(Field.Name));
        }

        if (names is not null && !columns.Exists(column => column.Field == Field.Period) && spare.Find(column => HoldsPeriods(column, names)) is { } periods)
        {
            findings.Warn(header.PlaceOf(periods), $"the same streams come again for each {Findings.Quote(periods.Label.Text)}, so this column was taken for the periods. If they all run together, give them distinct names.");
            columns.Insert(0, periods.As(Field.Period));
        }

        return columns;
    }

    /// <summary>A column in kW/K or kW is the flow or the duty, whatever its heading, if it is the only one.</summary>
    private Column? ByUnitAlone()
    {
        foreach ((Field field, Quantity quantity) in new[] { (Field.Flow, Quantity.HeatCapacityFlow), (Field.Duty, Quantity.Power) })
        {
            if (header.Columns.FindAll(column => column.Field == Field.None && Unit.Parse(column.Label.StrangeUnit ?? "")?.Quantity == quantity) is [Column only])
            {
                findings.Warn(header.PlaceOf(only), $"{Findings.Quote(only.Label.Text)} was taken as the {field.Wording().Name}, by its unit.");
                return only with { Label = new Label(only.Label.Text, field).WithAside(only.Label.StrangeUnit!) };
            }
        }

        return null;
    }

    private bool HoldsWords(Column column) =>
        2 * sampled.Select(row => header.Sheet[row, column.Index]).Count(cell => !cell.SaysNothing && NumberText.Parse(cell.Text) is not { Suffix: "" }) >= Math.Max(1, sampled.Length);

    /// <summary>Whether it has one value for each run of rows, and most streams come once in each run.</summary>
    private bool HoldsPeriods(Column column, Column names)
    {
        string heading = column.Label.Text;
        if (column.Index == names.Index || PlaceWord().IsMatch(heading) || !(TimeWord().IsMatch(heading) || Captions.NamesPeriod(heading) || HoldsWords(column)))
        {
            return false;
        }

        var rows = sampled.Select(row => (Period: header.Sheet.Shown(row, column.Index).Text, Name: header.Sheet[row, names.Index].Text)).Where(row => row.Period != "" && row.Name != "").Distinct().ToList();
        int repeated = rows.CountBy(row => row.Name).Where(count => count.Value > 1).Sum(count => count.Value);
        return 2 * repeated > sampled.Length && 2 * rows.DistinctBy(row => row.Period).Count() <= rows.Count;
    }

    [GeneratedRegex(@"month|week|day|hour|time|date|quarter|year|step|slice|point|state", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeWord();

    [GeneratedRegex(@"zone|plant|site|area|unit|section|train|line|process|building|location|department|phase|descr", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PlaceWord();
}
