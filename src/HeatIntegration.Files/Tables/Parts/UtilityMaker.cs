using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Makes the utilities, each with a distinct name, a price and its periods.</summary>
internal sealed class UtilityMaker(UtilityReader reader, Calendar calendar, Findings findings)
{
    private readonly Dictionary<(object Table, string? Group, Section Section), PeriodRows?> homes = [];

    /// <summary>Each utility, once for each entry that gives it.</summary>
    public List<(Entry Entry, Utility Utility)> Make(List<Entry> entries, HashSet<string> streamNames)
    {
        bool areShared = AreListedOnce(entries);
        List<UtilityListing> listings =
        [
            .. entries.SelectMany(entry => reader.Read(entry).Select(level => (Level: level, Entry: entry)))
                .GroupBy(read => read.Level, read => read.Entry)
                .Select(same => new UtilityListing(same.Key, [.. same], PeriodsOf(same, areShared))),
        ];
        ILookup<string, UtilityListing> byName = listings.ToLookup(listing => listing.Level.Name);
        HashSet<string> joined = [.. byName.Where(same => UtilityListing.CanJoin([.. same])).Select(same => same.Key)];
        var sets = listings.GroupBy(listing => joined.Contains(listing.Level.Name) ? listing.Level.Name : (object)listing.Level).ToList();
        Limits.RequireUtilities(sets.Count);
        var names = new UniqueNames(byName.Select(same => same.Key).Concat(streamNames).ToHashSet());
        var dearest = listings.GroupBy(listing => listing.Level.Kind)
            .ToDictionary(same => same.Key, same => same.Max(listing => listing.Level.Price));
        List<(Entry, Utility)> utilities = [];
        foreach (List<UtilityListing> set in sets.Select(set => set.ToList()))
        {
            (UtilityLevel level, Entry entry) = (set[0].Level, set[0].Entries[0]);
            List<string>? periods = NamesOf(set);
            bool isPart = periods is [_, ..] && byName[level.Name].Count() > set.Count;
            string stem = level.Name == "" ? (level.Kind == StreamKind.Hot ? "Hot utility" : "Cold utility")
                : isPart ? $"{level.Name} ({periods![0]})"
                : level.Name;
            string name = names.Take(streamNames.Contains(stem) ? $"{stem} (utility)" : stem);
            WarnOfNameAndPeriods(entry, level.Name, name, periods, isPart);
            double PriceOf(UtilityListing listing) => listing.Level.Price ?? AssumePrice(listing.Entries[0], name, dearest[level.Kind]);
            if (findings.Try(entry, () => UtilityListing.Join(name, set, periods, PriceOf)) is { } utility)
            {
                utilities.AddRange(set.SelectMany(listing => listing.Entries).Select(each => (each, utility)));
            }
        }

        return utilities;
    }

    private void WarnOfNameAndPeriods(Entry entry, string typed, string name, List<string>? periods, bool isPart)
    {
        if (name != typed)
        {
            string cause = isPart
                ? $"the rows of {Findings.Quote(typed)} overlap in time, or differ in kind, film coefficient, fouling or contribution, "
                    + "so each counts as a utility with exchangers of its own"
                : "the name is blank or repeated";
            findings.Warn(entry.ToString(), $"{cause}. This one was named {Findings.Quote(name)}.", "names of utilities");
        }

        if (periods is not null && !isPart && entry.Period == "")
        {
            findings.Warn(
                entry.ToString(),
                $"the utility {Findings.Quote(name)} was taken to exist only where it is listed: in {Findings.List(periods)}.",
                "periods of utilities");
        }
    }

    /// <summary>Null for all.</summary>
    private List<string>? NamesOf(List<UtilityListing> set)
    {
        HashSet<PeriodRows> periods = [.. set.SelectMany(listing => listing.Periods ?? [])];
        return periods.Count == calendar.Periods.Count || set.Exists(listing => listing.Periods is null)
            ? null
            : [.. calendar.Periods.Where(periods.Contains).Select(period => period.Name)];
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
    private HashSet<PeriodRows>? PeriodsOf(IEnumerable<Entry> entries, bool areShared)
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

        return periods.Count == calendar.Periods.Count ? null : periods;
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
