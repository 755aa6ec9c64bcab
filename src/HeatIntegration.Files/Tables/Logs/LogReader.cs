using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>Makes periods of the rows of a historian's export, through gaps, shutdowns and bad readings.</summary>
internal sealed class LogReader(NumberReader numbers, bool skipsBadReadings, Findings findings)
{
    private readonly Dictionary<(string Stamp, int Repeat), Moment> moments = [];
    private readonly BadReadings bad = new(skipsBadReadings, findings);

    /// <summary>
    /// The entries that count, with those of logs in the order of time, and the hours of each period that has a timestamp.
    /// </summary>
    public (List<Entry> Entries, Dictionary<string, double> Hours) Read(List<Entry> entries)
    {
        ILookup<bool, Entry> byKind =
            entries.ToLookup(entry => entry.Table.IsLog && entry.Period != "" && !Captions.MeansAllPeriods(entry.Period));
        if (!byKind.Contains(true))
        {
            if (skipsBadReadings)
            {
                findings.Warn(
                    "",
                    "No table has a row for each timestamp, so --skip-bad-readings (ReadOptions.WithSkipBadReadings) skips nothing.");
            }

            return (entries, []);
        }

        foreach (List<Entry> series in SortIntoMoments([.. byKind[true]]))
        {
            bad.Add(new StreamReadings(series, numbers).Judge());
        }

        List<Moment> listed = [.. moments.Values];
        RequireDistinctTimes(listed);
        List<Moment> timed = new Timeline(findings).Measure(listed);
        ReportUnreadTimes(listed);
        List<Moment> kept = [.. timed, .. WithoutRepeats([.. listed.Except(timed)])];
        kept.ForEach(bad.AddByStatus);
        kept = bad.SkipOrRefuse(kept);
        WarnOfShutdowns(kept);
        var skipped = listed.Except(kept).Select(moment => moment.Name).ToHashSet();
        return (
            [.. kept.SelectMany(moment => moment.Entries), .. byKind[false].Where(entry => !skipped.Contains(entry.Period))],
            kept.Where(moment => moment.Hours is not null).ToDictionary(moment => moment.Name, moment => moment.Hours!.Value));
    }

    /// <summary>
    /// Returns the readings of each stream. One that usually has several rows at a time, as for segments, has a series for each.
    /// </summary>
    private List<List<Entry>> SortIntoMoments(List<Entry> entries)
    {
        var rowsAtOnce = entries.GroupBy(entry => (entry.Table, entry.Name)).ToDictionary(rows => rows.Key, UsualRowsAtOnce);
        Dictionary<(string Name, string Stamp), int> seen = [];
        Dictionary<(string Name, int Part), List<Entry>> series = [];
        foreach (Entry entry in entries)
        {
            (string name, string stamp) = (entry.Name, entry.Period);
            int before = seen.GetValueOrDefault((name, stamp));
            seen[(name, stamp)] = before + 1;
            (int repeat, int part) = Math.DivRem(before, rowsAtOnce[(entry.Table, name)]);
            Moment moment = moments.GetValueOrDefault((stamp, repeat)) ?? (moments[(stamp, repeat)] = new(stamp, repeat));
            moment.Entries.Add(entry);
            entry.Period = moment.Name;
            (series.GetValueOrDefault((name, part)) ?? (series[(name, part)] = [])).Add(entry);
            Limits.RequirePeriods(moments.Count);
        }

        return [.. series.Values];
    }

    private static int UsualRowsAtOnce(IEnumerable<Entry> rows) => rows.First().Group.Stream is not null
        ? 1
        : rows.CountBy(entry => entry.Period).CountBy(count => count.Value).MaxBy(count => (count.Value, -count.Key)).Key;

    /// <summary>Where most rows repeat a time, its finer part is in another column or was lost, and skipping them is no remedy.</summary>
    private void RequireDistinctTimes(List<Moment> listed)
    {
        List<Moment> repeats =
            listed.FindAll(moment => moment.Repeat > 0 && !moment.Entries.TrueForAll(entry => IsCopy(entry, moment.Stamp)));
        if (2 * repeats.Count > listed.Count)
        {
            findings.Stop(
                $"{repeats[0].Entries[0].SpotOf(Field.Period)}: {Findings.Quote(repeats[0].Stamp)} comes again, as most times do, so "
                + "this column does not tell the rows apart. Give the date and time in one column or two, or name another column "
                + $"with {WaysOut.Stating("Heading", "timestamp")} (ReadOptions.WithColumn).");
        }
    }

    private void ReportUnreadTimes(List<Moment> listed)
    {
        List<Moment> unread =
            listed.FindAll(moment => moment is { Time: null, Repeat: 0 } && moment.Entries[0].Group[Field.Duration] is null);
        if (listed.Exists(moment => moment.Time is not null))
        {
            bad.Add([.. unread.Select(moment => moment.Entries[0]).Select(entry =>
                new BadReading(entry, entry.SpotOf(Field.Period), $"{Findings.Quote(entry.Period)} is not a timestamp like the others"))]);
        }
        else if (unread.Find(moment => moment.Stamp.Contains(':')) is { } first)
        {
            findings.Warn(
                first.Entries[0].SpotOf(Field.Period).ToString(),
                $"timestamps such as {Findings.Quote(first.Stamp)} could not be read, so gaps go unseen. Write them as 2025-01-31 13:00.");
        }
    }

    /// <summary>A row that is there twice adds nothing. One that gives a time other figures cannot be placed.</summary>
    private List<Moment> WithoutRepeats(List<Moment> untimed)
    {
        List<Moment> copies =
            untimed.FindAll(moment => moment.Repeat > 0 && moment.Entries.TrueForAll(entry => IsCopy(entry, moment.Stamp)));
        if (copies.Count > 0)
        {
            findings.Warn(
                copies[0].Entries[0].SpotOf(Field.Period).ToString(),
                $"{Findings.Count(copies.Count, "timestamp")} came again with the same readings, and counted once: "
                + $"{Findings.List(copies.Select(moment => moment.Stamp))}.");
        }

        List<Moment> others = [.. untimed.Except(copies)];
        foreach (Moment moment in others.Where(moment => moment.Repeat > 0 || moment.Time is not null))
        {
            Entry entry = moment.Entries[0];
            bad.Add([new(entry, entry.SpotOf(Field.Period), $"{Findings.Quote(moment.Stamp)} comes again, with other readings")]);
        }

        return others;
    }

    private bool IsCopy(Entry entry, string stamp) => moments[(stamp, 0)].Entries.Exists(first =>
        first.Name == entry.Name && entry.Group.Columns.TrueForAll(column => first[column.Field].Text == entry[column.Field].Text));

    private void WarnOfShutdowns(List<Moment> all)
    {
        List<Entry> shut =
            [.. all.SelectMany(moment => moment.Entries).Where(entry => entry.IsShutDown).DistinctBy(entry => (entry.Name, entry.Period))];
        if (shut.Count > 0)
        {
            findings.Warn(
                shut[0].ToString(),
                "a stream with next to no flow or heat was taken to be shut down, and so absent. "
                + $"The number of such timestamps, from {Findings.Quote(shut[0].Period)} on: "
                + $"{Findings.Tally(shut.Select(entry => entry.Name))}.");
        }
    }
}
