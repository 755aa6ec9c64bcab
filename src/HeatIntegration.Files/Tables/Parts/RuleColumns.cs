using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Figures;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Reads the columns that give rules for a design. A rule on any row of a stream holds in all its periods.</summary>
internal sealed class RuleColumns(List<(Entry Entry, string Name, StreamKind Kind)> sides, FigureReader figures, Findings findings)
{
    private static readonly Field[] OfStreams = [Field.MaxBranches, Field.Trim, Field.TemperatureLimit];
    private static readonly Field[] OfUtilities = [Field.Capacity, Field.Emissions];

    private readonly HashSet<RequiredMatch> required = [];

    private Dictionary<Entry, (string Name, StreamKind Kind)> ByEntry => field ??=
        sides.DistinctBy(side => side.Entry).ToDictionary(side => side.Entry, side => (side.Name, side.Kind));

    private ILookup<string, (string Name, StreamKind Kind)> ByTypedName => field ??= sides.DistinctBy(side => side.Name)
        .ToLookup(side => side.Entry.Name, side => (side.Name, side.Kind), StringComparer.OrdinalIgnoreCase);

    public void Add(List<Entry> entries, ProblemBuilder builder)
    {
        foreach (Entry entry in entries.Where(entry => !entry.Group.ListsPeriods))
        {
            WarnOfStrays(entry);
            bool hasRule = !entry.IsUtility && Array.Exists(OfStreams, field => !entry[field].SaysNothing);
            bool hasMatch = !entry[Field.Required].SaysNothing || !entry[Field.RequiredLoad].SaysNothing;
            if ((hasRule || hasMatch) && SideOf(entry) is { } side)
            {
                AddRule(entry, hasRule ? side.Name : null, builder);
                AddMatches(entry, side.Name, side.Kind, builder);
            }
        }
    }

    private (string Name, StreamKind Kind)? SideOf(Entry entry)
    {
        if (ByEntry.TryGetValue(entry, out (string, StreamKind) own))
        {
            return own;
        }

        if (entry.Name != "" && ByTypedName[entry.Name].ToList() is [var only])
        {
            return only;
        }

        findings.Warn(entry.ToString(), "the rules in this row were ignored. Put them in the first row of a stream that flows.", "rules");
        return null;
    }

    private void WarnOfStrays(Entry entry)
    {
        foreach (Field field in entry.IsUtility ? OfStreams : OfUtilities)
        {
            if (entry[field].LooksNumeric)
            {
                string owner = entry.IsUtility ? "a process stream" : "a utility";
                findings.WarnOnce($"stray {field}", entry.SpotOf(field), $"the {field.Wording().Name} was ignored: only {owner} has one.");
            }
        }
    }

    private void AddRule(Entry entry, string? stream, ProblemBuilder builder)
    {
        if (stream is null)
        {
            return;
        }

        double? branches = figures.Read(entry, Field.MaxBranches);
        double? trim = figures.Read(entry, Field.Trim);
        double? limit = figures.Read(entry, Field.TemperatureLimit);
        if (branches % 1 > 0 || branches > int.MaxValue)
        {
            findings.Fault(entry.SpotOf(Field.MaxBranches).ToString(), Invariant($"the most branches is {branches}. Give a whole number."));
        }
        else if ((branches ?? trim ?? limit) is not null)
        {
            findings.Try(entry, () => builder.Add(new StreamRule(stream, (int?)branches, trim, limit)));
        }
    }

    private void AddMatches(Entry entry, string name, StreamKind kind, ProblemBuilder builder)
    {
        double? load = figures.Read(entry, Field.RequiredLoad);
        string[] others = entry[Field.Required].SaysNothing ? [] : Captions.Items(entry[Field.Required].Text, ByTypedName.Contains);
        if (others.Length > 0 != load is not null)
        {
            findings.Fault(
                entry.SpotOf(load is null ? Field.Required : Field.RequiredLoad).ToString(),
                "a required match needs a partner under 'Required match', and its kW under 'Required load'. Give both.");
            return;
        }

        foreach (string other in others)
        {
            if (ByTypedName[other].Where(side => side.Kind != kind).ToList() is not [var partner])
            {
                string side = kind == StreamKind.Hot ? "cold" : "hot";
                string cause = $"there is no one {side} stream or utility {Findings.Quote(other)}. Check its spelling.";
                findings.Fault(entry.SpotOf(Field.Required).ToString(), cause);
                continue;
            }

            RequiredMatch match = kind == StreamKind.Hot ? new(name, partner.Name, load!.Value) : new(partner.Name, name, load!.Value);
            if (required.Add(match))
            {
                builder.Require(match.Hot, match.Cold, match.Load);
            }
        }
    }
}
