using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Looks among the columns of unknown heading for those that a table lacks, and warns of each that it takes.</summary>
internal sealed class ColumnGuesser(Header header, Sample sample, Findings findings)
{
    /// <summary>A column in kW/K, kW, kg/s or kJ/(kg K) gives what is lacking, whatever its heading, if it is the only one.</summary>
    public List<Column> ByUnitAlone(List<Column> known)
    {
        bool Has(Field field) => known.Exists(column => column.Field == field);

        // The kW of a utility are its capacity.
        bool listsUtilities = (Has(Field.UtilityName) && !Has(Field.Name))
            || known.Exists(column =>
                column.Field == Field.Price && sample.Rows.All(row => sample.NumberAt(row, column) is not (null or 0)));
        bool hasWholeFlow = known.Exists(column =>
            column.Field == Field.Flow && (column.Label.Unit is not null || !Vocabulary.IsBareHeatCapacity(column.Label.Symbol)));
        if (listsUtilities || hasWholeFlow || Has(Field.Duty) || !known.Exists(column => column.Field.IsCore()))
        {
            return [];
        }

        Column? mass = Has(Field.MassFlow) ? null : Only(Field.MassFlow);
        Column? specific = Has(Field.SpecificHeat) || Has(Field.Flow) ? null : Only(Field.SpecificHeat);
        bool hasMass = mass is not null || Has(Field.MassFlow);
        bool hasHeat = specific is not null || Has(Field.SpecificHeat) || Has(Field.LatentHeat) || Has(Field.Flow);
        Column?[] found = hasMass && hasHeat ? [mass, specific] : Has(Field.Flow) ? [] : [Only(Field.Flow) ?? Only(Field.Duty)];
        List<Column> taken = [.. found.OfType<Column>()];
        taken.ForEach(column => findings.Warn(
            header.PlaceOf(column), $"{Findings.Quote(column.Label.Text)} was taken as the {column.Field.Wording().Name}, by its unit."));
        return taken;
    }

    public List<Column> WithNamesAndPeriods(List<Column> columns)
    {
        if (!columns.Exists(column => column.Field.IsCore()))
        {
            return columns;
        }

        List<Column> spare = header.Columns.FindAll(column =>
            column.Field is Field.None or Field.Name or Field.Period && !columns.Exists(read => read.Index == column.Index));
        Column? names = columns.Find(column => column.Field is Field.Name or Field.UtilityName);
        if (BetterNames(names, spare, columns) is { } unnamed)
        {
            findings.Warn(header.PlaceOf(unnamed), "no column is headed 'Name', so this one was taken for the names.");
            spare.Remove(unnamed);
            columns = [unnamed.As(Field.Name), .. columns.Where(column => column != names)];
        }

        // A log may give each row the times at which it starts and ends.
        spare.AddRange(columns.Where(column => column.Field == Field.Start && sample.HoldsTimestamps(column)));
        Column? periods = new RepeatedNames(header, sample, findings).FindPeriods(columns, spare);
        return periods is null ? columns : [periods, .. columns.Where(column => column.Index != periods.Index)];
    }

    private Column? Only(Field field)
    {
        List<Column> fitting = header.Columns.FindAll(column =>
            column.Field == Field.None && Unit.Parse(column.Label.StrangeUnit ?? "") is { } unit && field.Accepts(unit.Quantity));
        return fitting is [Column only] ? only with { Label = new Label(only.Label.Text, field).WithAside(only.Label.StrangeUnit!) } : null;
    }

    /// <summary>
    /// Words that differ from row to row are better names than the numbers of the rows, unless other cells refer to those.
    /// </summary>
    private Column? BetterNames(Column? names, List<Column> spare, List<Column> read)
    {
        List<Column> worded = spare.FindAll(column => sample.HoldsWords(column) && !sample.HoldsTimestamps(column) && !IsStatus(column));
        if (names is null)
        {
            return worded.Find(column => !sample.Mostly(column, Captions.NamesPeriod)) ?? worded.FirstOrDefault();
        }

        bool areNumbers =
            names.Label.Rank > Vocabulary.Weak + 1 && !sample.HoldsWords(names) && read.Count(other => other.Field == Field.Name) == 1;
        return areNumbers && !read.Exists(column => column.Field is Field.Forbidden or Field.Segment)
            ? worded.Find(column => sample.Cells(column).DistinctBy(cell => cell.Text).Count() == sample.Rows.Length)
            : null;
    }

    private static bool IsStatus(Column column) => Topics.IsStatus(column.Label.Text);
}
