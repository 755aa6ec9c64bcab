using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Sorts streams into periods. Sheets, sections and groups of columns are periods if they repeat the same streams or are named like periods; else they are parts of one plant.</summary>
internal sealed class PeriodSorter(Findings findings)
{
    private const string OnlyPeriod = "P1";
    private const string Unnamed = "Base";

    private static readonly (string What, Func<Entry, string> Label)[] Levels =
    [
        ("sheets", entry => entry.Sheet.Name ?? ""),
        ("sections", entry => entry.Section.Period),
        ("sections", entry => entry.Section.Other),
        ("groups of columns", entry => entry.Group.Stream is null ? entry.Group.Caption ?? "" : ""),
    ];

    private readonly List<PeriodRows> periods = [];
    private readonly List<Entry> common = [];
    private readonly Dictionary<string, string> bareLabels = [];
    private readonly UniqueNames names = new();

    /// <summary>The captions by which an entry might belong to a period, the nearest first.</summary>
    public static IEnumerable<string> LabelsOf(Entry entry) => Levels.Reverse().Select(level => Captions.Split(level.Label(entry)).Remainder).Where(label => label != "");

    public List<PeriodRows> Sort(List<Entry> streams)
    {
        bool hasColumn = streams.Exists(entry => entry.Period != "");
        foreach (var named in streams.GroupBy(entry => entry.Period, StringComparer.OrdinalIgnoreCase))
        {
            if (hasColumn && (named.Key == "" || Captions.MeansAllPeriods(named.Key)))
            {
                common.AddRange(named);
            }
            else
            {
                // Readings of one time belong together, whatever sheets they are on.
                Split([.. named], named.All(entry => entry.Table.IsLog) ? Levels.Length : 0, named.Key);
            }
        }

        if (periods.Count == 0)
        {
            periods.Add(new(OnlyPeriod, []));
        }

        Limits.RequireStreamsInAll(streams.Count + ((long)common.Count * (periods.Count - 1)));
        AddCommon();
        Limits.RequireStreamsInPeriod(periods.Max(period => period.Entries.Count));
        return periods;
    }

    private void Split(List<Entry> entries, int level, string name)
    {
        if (level == Levels.Length)
        {
            periods.Add(new(names.Take(name == "" ? OnlyPeriod : name), entries));
            Limits.RequirePeriods(periods.Count);
            return;
        }

        List<IGrouping<string, Entry>> blocks = [.. entries.GroupBy(entry => Bare(Levels[level].Label(entry)), StringComparer.OrdinalIgnoreCase)];
        List<IGrouping<string, Entry>> own = blocks.FindAll(block => !Captions.MeansAllPeriods(block.Key));
        if (own.Count < 2 || !ArePeriods(own, Levels[level].What))
        {
            Split(entries, level + 1, name);
            return;
        }

        common.AddRange(blocks.Except(own).SelectMany(block => block));
        foreach (IGrouping<string, Entry> block in own)
        {
            Split([.. block], level + 1, $"{name} {(block.Key != "" || name != "" ? block.Key : block.First().Section.Period is { Length: > 0 } title ? title : Unnamed)}".Trim());
        }
    }

    private string Bare(string label) => bareLabels.TryGetValue(label, out string? bare) ? bare : bareLabels[label] = Captions.Split(label).Remainder;

    private bool ArePeriods(List<IGrouping<string, Entry>> blocks, string what)
    {
        // Rows without names can repeat only in their number.
        List<HashSet<string>> streams = [.. blocks.Select(block => block.Select(entry => entry.Name == "" ? Invariant($" {block.Count()}") : entry.Name).ToHashSet(StringComparer.OrdinalIgnoreCase))];
        var blocksWith = streams.SelectMany(set => set).CountBy(name => name, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        int fewest = streams.Min(set => set.Count);
        List<bool> repeats = streams.ConvertAll(set => 2 * set.Count(name => blocksWith[name] > 1) > fewest);
        string listed = $"{what} {Findings.List(blocks.Select(block => block.Key == "" ? Unnamed : block.Key))}";
        bool areNamedSo = blocks.TrueForAll(block => Captions.NamesPeriod(block.Key));
        if (areNamedSo || !repeats.Contains(false))
        {
            findings.Warn("", $"The {listed} were taken as periods{(areNamedSo ? "" : ", as they repeat the same streams")}.", "periods");
            return true;
        }

        if (repeats.Contains(true))
        {
            findings.Fault(
                blocks[repeats.IndexOf(false)].First().ToString(),
                $"some of the {listed} repeat the same streams, as periods do, but this one does not. "
                + $"Add a 'Period' column to say which rows run together. {WaysOut.Sheet}");
        }
        else
        {
            findings.Warn("", $"The {listed} list different streams, so they were taken to run at the same time. If they are periods, add a 'Period' column.", "parts of the plant");
        }

        return false;
    }

    private void AddCommon()
    {
        var listed = common.Count == 0 ? [] : periods.SelectMany(period => period.Entries).Select(entry => entry.Name).ToHashSet();
        foreach (Entry entry in common)
        {
            if (entry.Name != "" && listed.Contains(entry.Name))
            {
                findings.Fault(entry.ToString(), $"{Findings.Quote(entry.Name)} is given here for all periods, and elsewhere for one. Name its period here, or remove the row.");
            }
            else if (entry.Period == "")
            {
                findings.WarnOnce("common streams", entry, "the streams from here on name no period, so they were taken to run in all.");
            }
        }

        periods.ForEach(period => period.Entries.AddRange(common));
    }
}
