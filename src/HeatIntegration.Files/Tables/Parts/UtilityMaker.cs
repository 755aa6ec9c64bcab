using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Makes the utilities, each with a distinct name, a price and its periods.</summary>
internal sealed class UtilityMaker(UtilityReader reader, Calendar calendar, Findings findings)
{
    private readonly Dictionary<(object Table, string? Group, Section Section), PeriodRows?> homes = [];

    public List<(Entry Entry, Utility Utility)> Make(List<Entry> entries, HashSet<string> streamNames)
    {
        bool areShared = AreListedOnce(entries);
        var levels = entries.SelectMany(entry => reader.Read(entry).Select(level => (Level: level, Entry: entry))).GroupBy(read => read.Level, read => read.Entry).ToList();
        Limits.RequireUtilities(levels.Count);
        var names = new UniqueNames(levels.Select(level => level.Key.Name).Concat(streamNames).ToHashSet());
        List<(Entry, Utility)> utilities = [];
        foreach (IGrouping<UtilityLevel, Entry> same in levels)
        {
            (UtilityLevel level, Entry entry) = (same.Key, same.First());
            List<string>? periods = PeriodsOf(same, areShared);
            bool varies = periods is [_, ..] && levels.Exists(other => other != same && other.Key.Name == level.Name);
            string stem = level.Name == "" ? (level.Kind == StreamKind.Hot ? "Hot utility" : "Cold utility") : varies ? $"{level.Name} ({periods![0]})" : level.Name;
            string name = names.Take(streamNames.Contains(stem) ? $"{stem} (utility)" : stem);
            if (name != level.Name)
            {
                string cause = varies ? $"the figures of {Findings.Quote(level.Name)} differ by period, and each set counts as a utility with exchangers of its own" : "the name is blank or repeated";
                findings.Warn(entry.ToString(), $"{cause}. This one was named {Findings.Quote(name)}.", "names of utilities");
            }

            if (periods is not null && !varies && entry.Period == "")
            {
                findings.Warn(entry.ToString(), $"the utility {Findings.Quote(name)} was taken to exist only where it is listed: in {Findings.List(periods)}.", "periods of utilities");
            }

            double price = level.Price ?? AssumePrice(entry, name, levels.Where(other => other.Key.Kind == level.Kind).Max(other => other.Key.Price));
            if (findings.Try(entry, () => new Utility(name, level.Kind, level.Supply, level.Target, price, level.Film, level.Contribution, periods)) is { } utility)
            {
                utilities.Add((entry, utility));
            }
        }

        return utilities;
    }

    /// <summary>Utilities that stand beside the streams of just one period are meant for all.</summary>
    private bool AreListedOnce(List<Entry> entries)
    {
        List<Entry> placed = entries.FindAll(entry => entry.Period == "" && HomeOf(entry) is not null);
        if (calendar.Periods.Count < 2 || placed.DistinctBy(HomeOf).Count() != 1 || placed.Count < entries.Count)
        {
            return false;
        }

        findings.Warn(placed[0].ToString(), $"utilities are listed only with period {Findings.Quote(HomeOf(placed[0])!.Name)}, so they were taken to exist in all.");
        return true;
    }

    private PeriodRows? HomeOf(Entry entry)
    {
        (object, string?, Section) key = (entry.Table, entry.Group.Caption, entry.Section);
        if (!homes.TryGetValue(key, out PeriodRows? home))
        {
            List<string> labels = [.. PeriodSorter.LabelsOf(entry)];
            home = homes[key] = labels.Prepend(string.Join(' ', Enumerable.Reverse(labels))).Select(calendar.Find).FirstOrDefault(period => period is not null);
            if (home is null && entry.Group is { Caption: { } caption, Stream: null } && Captions.NamesPeriod(caption))
            {
                calendar.ReportUnknown(entry, caption);
            }
        }

        return home;
    }

    /// <summary>Null for all.</summary>
    private List<string>? PeriodsOf(IEnumerable<Entry> entries, bool areShared)
    {
        HashSet<PeriodRows> periods = [];
        foreach (Entry entry in entries)
        {
            if (entry.Period == "" ? areShared || HomeOf(entry) is null : Captions.MeansAllPeriods(entry.Period))
            {
                return null;
            }

            foreach (string name in entry.Period == "" ? [HomeOf(entry)!.Name] : Captions.Items(entry.Period, text => calendar.Find(text) is not null))
            {
                if (calendar.Find(name) is { } period)
                {
                    periods.Add(period);
                }
                else
                {
                    calendar.ReportUnknown(entry.SpotOf(Field.Period), name);
                }
            }
        }

        return periods.Count == calendar.Periods.Count ? null : [.. calendar.Periods.Where(periods.Contains).Select(period => period.Name)];
    }

    /// <summary>A utility of unknown price must not look like a bargain beside those whose price is known.</summary>
    private double AssumePrice(Entry entry, string name, double? dearest)
    {
        double price = dearest > 0 ? dearest.Value : DefaultUtilities.Price;
        findings.Warn(
            entry.SpotOf(Field.Price).ToString(),
            Invariant($"the utility {Findings.Quote(name)} has no price, so it was given {price:G6} per kW and year{(dearest > 0 ? ", that of the dearest of its kind" : "")}."),
            "prices");
        return price;
    }
}
