namespace HeatIntegration.Files.Tables.Parts;

/// <summary>Hands out names, numbering those that are asked for again: "Feed", "Feed (2)".</summary>
/// <param name="reserved">Names that a numbered one must avoid, because they may yet be asked for.</param>
internal sealed class UniqueNames(ISet<string>? reserved = null)
{
    private readonly Dictionary<string, int> counts = new(StringComparer.Ordinal);

    public string Take(string wanted)
    {
        string name = wanted;
        while (!counts.TryAdd(name, 1) || (name != wanted && reserved?.Contains(name) == true))
        {
            name = Invariant($"{wanted} ({++counts[wanted]})");
        }

        return name;
    }
}
