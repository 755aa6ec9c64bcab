using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Tables.Rows;
using HeatIntegration.Files.Tables.Words;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Reads a column that lists, for each row, those with which it may not exchange heat.</summary>
internal static class ForbiddenMatches
{
    public static void Add(
        List<(Entry Entry, string Name, StreamKind Kind)> sides,
        IEnumerable<(string Name, StreamKind Kind)> ofMachines,
        ProblemBuilder builder,
        Findings findings)
    {
        var listing = sides.Where(side => !side.Entry[Field.Forbidden].SaysNothing).DistinctBy(side => (side.Name, side.Entry[Field.Forbidden].Text)).ToList();
        if (listing.Count == 0)
        {
            return;
        }

        var byTypedName = sides.DistinctBy(side => (side.Name, side.Kind)).Select(side => (Typed: side.Entry.Name, side.Name, side.Kind))
            .Concat(ofMachines.Select(stream => (Typed: stream.Name, stream.Name, stream.Kind)))
            .ToLookup(side => side.Typed, StringComparer.OrdinalIgnoreCase);
        foreach ((Entry entry, string name, StreamKind kind) in listing)
        {
            foreach (string other in Captions.Items(entry[Field.Forbidden].Text, byTypedName.Contains))
            {
                List<string> partners = [.. byTypedName[other].Where(side => side.Kind != kind).Select(side => side.Name)];
                partners.ForEach(partner => builder.Forbid(kind == StreamKind.Hot ? name : partner, kind == StreamKind.Hot ? partner : name));
                if (partners.Count == 0 && !(entry.Role.HasFlag(Role.Both) && byTypedName.Contains(other)))
                {
                    findings.Fault(entry.SpotOf(Field.Forbidden).ToString(), $"there is no {(kind == StreamKind.Hot ? "cold" : "hot")} stream or utility {Findings.Quote(other)}. Check its spelling.");
                }
            }
        }
    }
}
