using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Rows;

/// <summary>Finds the utilities among rows that have a flow, as where a table lists the loads that a study found.</summary>
internal sealed class UtilitySpotter(Findings findings)
{
    private readonly Dictionary<string, bool> declarations = new(StringComparer.Ordinal);

    /// <summary>Marks them among the entries of one table.</summary>
    public void Spot(List<Entry> entries)
    {
        List<Entry> flowing = entries.FindAll(entry => entry.HasAmount && (entry.Role & (Role.Utility | Role.Process)) == 0);
        bool pricesTell = flowing.Exists(entry => !RoleReader.IsPriced(entry) && !IsDeclared(entry.Name));
        foreach (Entry entry in flowing)
        {
            bool byName = IsDeclared(entry.Name);
            bool byPrice = pricesTell && HasPriceAboveZero(entry);

            // "Hot" or "cold" is the type of a process stream, and gives way only to a name and a price together.
            if ((byName || byPrice) && (!IsTyped(entry) || (byPrice && UtilityNames.IsOne(entry.Name))))
            {
                entry.Role |= Role.Utility;
                findings.WarnOnce(
                    $"utility {entry.Name}",
                    entry,
                    $"{Findings.Quote(entry.Name)} was taken as a utility, by its {(byName ? "name" : "price")}. "
                    + "If it is a process stream, write 'process' in a 'Type' column.");
            }
        }

        SpotInLog(entries);
        RequireTwoCodes(flowing.FindAll(entry => !entry.IsUtility));
    }

    public void WarnOfLookalikes(List<Entry> entries)
    {
        bool hasUtilities = entries.Exists(entry => entry.IsUtility);
        List<Entry> alike =
        [
            .. entries.Where(entry => entry.HasAmount && (entry.Role & (Role.Utility | Role.Process)) == 0)
                .DistinctBy(entry => entry.Name)
                .Where(entry => hasUtilities && IsTyped(entry) ? IsDeclared(entry.Name) : UtilityNames.Suggests(entry.Name)),
        ];
        if (alike.Count > 0)
        {
            findings.Warn(
                alike[0].ToString(),
                $"these sound like utilities, but have a flow or duty and were read as process streams: "
                + $"{Findings.List(alike.Select(entry => entry.Name))}. "
                + "To mark a utility, write 'hot utility' or 'cold utility' in a 'Type' column.");
        }
    }

    /// <summary>In a log, one blank flow is a missing reading. It takes a name that never has a flow to make a utility.</summary>
    private void SpotInLog(List<Entry> entries)
    {
        IEnumerable<Entry> unsettled = entries.Where(entry => entry.Table.IsLog && (entry.Role & (Role.Utility | Role.Process)) == 0);
        foreach (var rows in unsettled.GroupBy(entry => entry.Name)
            .Where(rows => UtilityNames.IsOne(rows.Key) && !rows.Any(row => row.HasAmount)))
        {
            findings.Warn(
                rows.First().ToString(),
                $"{Findings.Quote(rows.Key)} has no flow or duty, and by its name it was taken as a utility.");
            rows.ToList().ForEach(entry => entry.Role |= Role.Utility);
        }
    }

    private static bool IsTyped(Entry entry) => entry.Role.Kind() is not null && !entry[Field.Type].SaysNothing;

    private static bool HasPriceAboveZero(Entry entry) =>
        entry[Field.Price] is { LooksNumeric: true } price && (price.Number ?? NumberText.Parse(price.Text)?.Any) > 0;

    private bool IsDeclared(string name) =>
        declarations.TryGetValue(name, out bool isDeclared) ? isDeclared : declarations[name] = UtilityNames.Declares(name);

    /// <summary>Two numbers for types are hot and cold. A third stands for something else, such as a utility.</summary>
    private void RequireTwoCodes(List<Entry> streams)
    {
        List<Entry> coded =
            [.. streams.Where(entry => entry[Field.Type].LooksNumeric && entry.Flows).DistinctBy(entry => entry[Field.Type].Text)];
        if (coded.Count > 2 && coded.TrueForAll(entry => entry.Role.Kind() is null))
        {
            findings.Fault(
                coded[2].SpotOf(Field.Type).ToString(),
                $"the types {Findings.List(coded.Select(entry => entry[Field.Type].Text))} are not known, "
                + "and some may stand for utilities. "
                + "Write hot, cold, hot utility or cold utility; or if all rows are process streams, "
                + $"give {WaysOut.Stating(coded[2].Group[Field.Type]!.Handle, "ignore")} (ReadOptions.WithColumn).");
        }
    }
}
