using HeatIntegration.Networks;

namespace HeatIntegration.Retrofit;

/// <summary>Finds the fewest exchangers that must count as relocated, for all others to keep their streams and their order.</summary>
/// <remarks>Each pair whose order differs needs one of the two, so this is a least vertex cover. It is small, and is enumerated.</remarks>
internal static class Relocations
{
    /// <summary>Enumeration doubles with each. Past this, the search's own set is verified and taken.</summary>
    private const int MostEnumerated = 12;

    /// <summary>Null where no set will do, as the order of exchangers that may not move has changed.</summary>
    public static HashSet<string>? Between(Network before, Network after, IReadOnlyCollection<string> claimed)
    {
        var now = after.Exchangers.ToDictionary(unit => unit.Name);
        Exchanger[] common = [.. before.Exchangers.Where(unit => now.ContainsKey(unit.Name))];

        // Only a relocation loses a known U, and every relocation does.
        HashSet<string> moved = [.. common.Where(unit => Identity(unit) != Identity(now[unit.Name])).Select(unit => unit.Name)];
        HashSet<string> pinned =
            [.. common.Where(unit => unit.IsLocked || now[unit.Name].OverallCoefficient is not null).Select(unit => unit.Name)];
        HashSet<string> staying = [.. common.Select(unit => unit.Name).Except(moved)];
        HashSet<string> repiped = RepipedStreams(before, after);
        HashSet<(string Stream, string First, string Second)> changed = [.. Order(before, repiped, staying)];
        changed.SymmetricExceptWith(Order(after, repiped, staying));
        (string, string)[] pairs = [.. changed.Select(pair => (pair.First, pair.Second)).Distinct().Order(PairOrder)];

        IEnumerable<string>? Cover((string First, string Second)[] open, int most) => open.Length == 0 ? [] : most == 0 ? null
            : new[] { open[0].First, open[0].Second }.Except(pinned).OrderByDescending(claimed.Contains)
                .Select(name => Cover(Without(open, name), most - 1)?.Append(name))
                .FirstOrDefault(cover => cover is not null);

        IEnumerable<string>? least =
            Enumerable.Range(0, MostEnumerated + 1).Select(most => Cover(pairs, most)).FirstOrDefault(set => set is not null);
        moved.UnionWith(least ?? claimed.Where(staying.Contains));
        return moved.Overlaps(pinned) || moved.Aggregate(pairs, Without).Length > 0 ? null : moved;
    }

    private static Comparer<(string, string)> PairOrder { get; } =
        Comparer<(string, string)>.Create((one, other) => string.CompareOrdinal(one.ToString(), other.ToString()));

    private static (string, string, double?) Identity(Exchanger unit) => (unit.Hot, unit.Cold, unit.OverallCoefficient);

    private static (string, string)[] Without((string First, string Second)[] pairs, string name) =>
        Array.FindAll(pairs, pair => pair.First != name && pair.Second != name);

    private static HashSet<string> RepipedStreams(Network before, Network after)
    {
        HashSet<(string Stream, string From, string To)> differing = [.. before.Pipes.Select(pipe => (pipe.Stream, pipe.From, pipe.To))];
        differing.SymmetricExceptWith(after.Pipes.Select(pipe => (pipe.Stream, pipe.From, pipe.To)));
        return [.. differing.Select(pipe => pipe.Stream)];
    }

    private static IEnumerable<(string Stream, string First, string Second)> Order(
        Network network, HashSet<string> streams, HashSet<string> names) =>
        from graph in network.Graphs.Streams.Values
        where streams.Contains(graph.Stream)
        from node in graph.Nodes
        where node.Exchanger >= 0 && names.Contains(node.Name)
        from later in graph.ExchangersAfter(node.Leaving).Select(index => network.Exchangers[index].Name)
        where names.Contains(later)
        select (graph.Stream, node.Name, later);
}
