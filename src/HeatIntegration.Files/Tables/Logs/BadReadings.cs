using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Logs;

/// <summary>Gathers the bad readings of a log, to name them in one message.</summary>
internal sealed class BadReadings(bool areSkipped, Findings findings)
{
    private const int MostNamed = 5;
    private readonly List<BadReading> gathered = [];

    public void Add(IEnumerable<BadReading> readings) => gathered.AddRange(readings);

    /// <summary>Adds those that the historian itself marked.</summary>
    public void AddByStatus(Moment moment)
    {
        IEnumerable<Entry> running = moment.Entries.Where(entry => entry.Table.StatusColumns.Length > 0 && !entry.IsShutDown);
        foreach (Entry entry in running.DistinctBy(entry => (entry.Table, entry.Row)))
        {
            Add(entry.Table.StatusColumns
                .Select(column => new Spot(entry.Sheet, entry.Row, column))
                .Where(spot => Topics.IsBadStatus(spot.Cell.Text))
                .Select(spot => new BadReading(entry, spot, $"the status is {Findings.Quote(spot.Cell.Text)}")));
        }
    }

    /// <summary>The moments that have no bad reading. Unless the others may be skipped, reading stops here.</summary>
    public List<Moment> SkipOrRefuse(List<Moment> moments)
    {
        var names = moments.Select(moment => moment.Name).ToHashSet();
        List<BadReading> bad =
            [.. gathered.Where(each => names.Contains(each.Entry.Period)).OrderBy(each => (each.Spot.Row, each.Spot.Column))];
        var spoilt = bad.Select(reading => reading.Entry.Period).ToHashSet();
        List<Moment> good = moments.FindAll(moment => !spoilt.Contains(moment.Name));
        if (bad.Count == 0)
        {
            return good;
        }

        string count =
            Invariant($"{Findings.Count(bad.Count, "blank or bad reading")} at {spoilt.Count:N0} of the {moments.Count:N0} timestamps");
        if (!areSkipped || good.Count == 0)
        {
            string remedy = good.Count == 0
                ? "Correct them, or pass over the columns of a stream that has no good ones, with --column \"Heading=ignore\"."
                : "Correct them, or leave out those timestamps with --skip-bad-readings (ReadOptions.WithSkipBadReadings).";
            findings.Stop($"The table has {count}. {Examples(bad)} {remedy}");
        }

        findings.Warn("", $"The table has {count}. Those timestamps were left out. {Examples(bad)}");
        return good;
    }

    private static string Examples(List<BadReading> bad)
    {
        string first =
            string.Join(' ', bad.Take(MostNamed).Select(each => $"{each.Spot} ({Findings.Quote(each.Entry.Period)}): {each.Cause}."));
        return bad.Count > MostNamed ? $"{first} By stream: {Findings.Tally(bad.Select(each => each.Entry.Name))}." : first;
    }
}
