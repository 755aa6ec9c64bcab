using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Sorts a table's columns into groups where its fields repeat: periods side by side, or hot streams beside cold ones.</summary>
internal static class ColumnGrouper
{
    public static List<ColumnGroup> Group(Header header, List<Column> columns, Findings findings)
    {
        var repeated = columns.GroupBy(column => column.Field).Where(same => same.Count() > 1 && same.Key != Field.Type).ToList();
        if (!repeated.Exists(same => same.Key.IsCore() || same.Key == Field.Price))
        {
            return [Single(header, columns, findings)];
        }

        List<Column> leading = [.. repeated.Where(same => same.Key.IsNumeric()).DefaultIfEmpty(repeated[0]).MaxBy(same => same.Count())!];
        Func<Column, string?>? captionOf =
            AreDistinct(leading, column => column.Label.Qualifier) ? column => ByQualifier(column, leading, columns)
            : AreDistinct(leading, column => column.Above) ? column => leading.Exists(lead => lead.Above == column.Above) ? column.Above : null
            : repeated.Count > 1 ? column => ByPosition(column, columns, leading.Count)
            : null;

        // One figure given twice, as designed and as measured, is not two periods.
        bool areVersions = repeated.Count == 1 && leading.TrueForAll(column => Captions.IsVersion(column.Label.Qualifier));
        if (captionOf is null || areVersions)
        {
            ReportTwins(header, leading, findings);
            return [];
        }

        ILookup<string?, Column> byCaption = columns.ToLookup(column => IsShared(column, columns) ? null : captionOf(column));
        List<ColumnGroup> groups = [.. byCaption.Where(own => own.Key is not null).Select(own => new ColumnGroup(own.Key == "" ? "Base" : own.Key, [.. own, .. byCaption[null]], [.. own]))];
        foreach (var twins in byCaption.SelectMany(own => own.GroupBy(column => column.Field)).Where(same => same.Count() > 1 && same.Key.IsNumeric()))
        {
            ReportTwins(header, [.. twins], findings);
        }

        return groups;
    }

    public static ColumnGroup Single(Header header, List<Column> columns, Findings findings)
    {
        foreach (var twins in columns.GroupBy(column => column.Field).Where(same => same.Count() > 1
            && (same.Key.IsNumeric() || same.Key is Field.Period or Field.Included)))
        {
            ReportTwins(header, [.. twins], findings);
        }

        foreach (Column column in columns.Where(column => column.Label.Qualifier != "" && column.Field.IsNumeric()))
        {
            findings.Warn(header.PlaceOf(column), $"{Findings.Quote(column.Label.Text)} was taken as the {column.Field.Wording().Name}.");
        }

        columns = [.. columns.DistinctBy(column => (column.Field, column.Field == Field.Type ? column.Index : 0))];
        return new(null, columns, columns);
    }

    private static bool AreDistinct(List<Column> columns, Func<Column, string> caption) => columns.DistinctBy(caption).Count() == columns.Count;

    /// <summary>The only column of names serves every group, even if it stands under one group's caption.</summary>
    private static bool IsShared(Column column, List<Column> all) =>
        column.Field is Field.Name or Field.Type && all.Count(other => other.Field == column.Field || other.Field == Field.UtilityName) == 1
        || (column.Label.Qualifier == "" && column.Field is Field.Film or Field.Contribution or Field.Required or >= Field.Fouling
            && all.Count(other => other.Field == column.Field) == 1);

    private static string? ByQualifier(Column column, List<Column> leading, List<Column> all) =>
        column.Label.Qualifier == "" && (all.Count(other => other.Field == column.Field) == 1 || !leading.Exists(lead => lead.Label.Qualifier == ""))
            ? null
            : leading.Find(lead => Vocabulary.KeyOf(lead.Label.Qualifier) == Vocabulary.KeyOf(column.Label.Qualifier))?.Label.Qualifier ?? column.Label.Qualifier;

    private static string? ByPosition(Column column, List<Column> all, int groups)
    {
        List<Column> same = all.FindAll(other => SameKind(other.Field) == SameKind(column.Field));
        bool hasOwnNames = all.Count(other => SameKind(other.Field) == Field.Name) == groups;
        int namesBefore = all.Count(other => SameKind(other.Field) == Field.Name && other.Index <= column.Index);
        return hasOwnNames && same.Count != groups ? Numbered(Math.Max(1, namesBefore)) : same.Count > 1 ? Numbered(same.IndexOf(column) + 1) : null;

        static Field SameKind(Field field) => field == Field.UtilityName ? Field.Name : field;
        static string Numbered(int number) => Invariant($"Group {number}");
    }

    public static void ReportTwins(Header header, List<Column> twins, Findings findings) => findings.Fault(
        header.PlaceOf(twins[1]),
        $"{Findings.Quote(twins[0].Label.Text)} and {Findings.Quote(twins[1].Label.Text)} both give the {twins[0].Field.Wording().Name}. "
        + "Remove one, add the name of its period to each, "
        + $"or pass one over, as with {WaysOut.Stating(Sheet.Letters(twins[1].Index), "ignore")} (ReadOptions.WithColumn).");
}
