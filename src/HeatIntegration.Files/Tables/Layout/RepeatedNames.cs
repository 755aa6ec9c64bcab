using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Layout;

/// <summary>Where streams come again and a column tells the repeats apart, finds whether it holds periods or parts of the plant.</summary>
internal sealed class RepeatedNames(Header header, Sample sample, Findings findings)
{
    /// <summary>Enough to see the largest period come again.</summary>
    private const int MostRows = 2 * Limits.StreamsInPeriod;

    /// <summary>The column of periods, if there is one. It is a fault if one might be.</summary>
    public Column? FindPeriods(List<Column> read, List<Column> spare)
    {
        Column? periods = read.Find(column => column.Field == Field.Period);
        Column? stamps = periods is null ? spare.Find(sample.HoldsTimestamps) : null;
        if (read.Find(column => column.Field is Field.Name or Field.UtilityName) is not { } names)
        {
            return stamps?.As(Field.Period);
        }

        if (spare.TrueForAll(column => !sample.Cells(column).Any()))
        {
            return null;
        }

        ILookup<string, int> rowsByStream = RowsByStream(names, read);
        List<int[]> repeats = [.. rowsByStream.Select(rows => rows.ToArray()).Where(rows => rows.Length > 1)];
        int[] all = [.. rowsByStream.SelectMany(rows => rows)];
        bool mostRepeat = 2 * repeats.Sum(rows => rows.Length) > all.Length;
        if (stamps is not null && mostRepeat)
        {
            return stamps.As(Field.Period);
        }

        List<Column> telling = repeats.Count == 0 ? [] : spare.FindAll(column => TellsApart(column, repeats, all));
        Column? timely = telling.Find(IsOfTime);
        if (telling.Count == 0 || (timely is null && (telling.Exists(IsOfPlace) || (repeats.Count < 2 && !mostRepeat))))
        {
            return null;
        }

        Column likeliest = timely ?? telling[0];
        bool isCertain =
            periods is null && (timely is not null || (mostRepeat && telling.TrueForAll(other => SortsAlike(other, likeliest, all))));
        return Settle(likeliest, isCertain);
    }

    private Column? Settle(Column column, bool isCertain)
    {
        string heading = column.Handle;
        string together = $"If they all run together, give {WaysOut.Stating(heading, "ignore")} (ReadOptions.WithColumn).";
        if (isCertain)
        {
            findings.Warn(
                header.PlaceOf(column),
                $"the same streams come again for each {Findings.Quote(heading)}, so this column was taken for the periods. {together}");
            return column.As(Field.Period);
        }

        findings.Fault(
            header.PlaceOf(column),
            $"some streams come again, and {Findings.Quote(heading)} tells the repeats apart. "
            + $"If it holds periods, name each in one column headed 'Period', or give {WaysOut.Stating(heading, "period")}. {together}");
        return null;
    }

    /// <summary>
    /// The first rows of each stream in each known period. A segment is no repeat, and nor is a cold stream of a hot one.
    /// </summary>
    private ILookup<string, int> RowsByStream(Column names, List<Column> read)
    {
        Column? supply = read.Find(column => column.Field == Field.Supply);
        Column? target = read.Find(column => column.Field == Field.Target);
        List<Column> periods = read.FindAll(column => column.Field is Field.Period or Field.TimeOfDay);
        bool hasPeriods = periods.Exists(column => column.Field == Field.Period);
        if (hasPeriods && periods.Exists(column => sample.HoldsTimestamps(column) || sample.Cells(column).Count() < sample.Rows.Length / 2))
        {
            return Array.Empty<int>().ToLookup(_ => "");
        }

        return sample.AllRows.Take(MostRows).Where(row => TextAt(row, names) != "" && !IsSegment(row)).ToLookup(KeyOf);

        bool IsSegment(int row) => supply is not null && target is not null
            && TextAt(row, names) == TextAt(row - 1, names) && TextAt(row, supply) == TextAt(row - 1, target);

        string KeyOf(int row)
        {
            bool cools = supply is not null && target is not null && sample.NumberAt(row, supply) > sample.NumberAt(row, target);
            string period = hasPeriods ? string.Concat(periods.Select(column => TextAt(row, column))) : "";
            return $"{TextAt(row, names)}\n{cools}\n{period}";
        }
    }

    /// <summary>Whether it sorts the rows into a few groups, and the repeats of most streams into different ones.</summary>
    private bool TellsApart(Column column, List<int[]> repeats, int[] all)
    {
        bool isMeasure = column.Label.StrangeUnit is not null || Topics.IsAside(column.Label.Text);
        int groups = all.Select(row => LabelAt(row, column)).Distinct().Count();
        return (!isMeasure || IsOfTime(column))
            && (2 * groups <= all.Length || (groups < all.Length && IsOfTime(column)))
            && 2 * repeats.Count(rows => rows.DistinctBy(row => LabelAt(row, column)).Count() == rows.Length) > repeats.Count;
    }

    private bool SortsAlike(Column one, Column other, int[] rows) =>
        rows.DistinctBy(row => (LabelAt(row, one), LabelAt(row, other))).Count() == rows.DistinctBy(row => LabelAt(row, other)).Count();

    private bool IsOfTime(Column column) => !Topics.IsPlace(column.Label.Text) && (Topics.IsTime(column.Label.Text)
        || Captions.NamesPeriod(column.Label.Text) || sample.Mostly(column, text => text.Length > 2 && Captions.NamesPeriod(text)));

    private bool IsOfPlace(Column column) => Topics.IsPlace(column.Label.Text) || sample.Mostly(column, Topics.IsPlace);

    private string TextAt(int row, Column column) => header.Sheet.Shown(row, column.Index).Text;

    /// <summary>A label may stand only on the first row of its group.</summary>
    private string LabelAt(int row, Column column)
    {
        const int LongestGroup = 200;
        int top = Math.Max(header.End, row - LongestGroup);
        while (row > top && TextAt(row, column) == "")
        {
            row--;
        }

        return TextAt(row, column);
    }
}
