using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Release 1.0.0 read a utility whose figures differ by period as several, named <c>NAME (PERIOD)</c>. This joins them.</summary>
internal static class UtilityAliases
{
    public static Network Resolve(Network network, Problem problem)
    {
        Dictionary<string, string> aliases = Find(network, problem);
        if (aliases.Count == 0)
        {
            return network;
        }

        string NameOf(string side) => aliases.GetValueOrDefault(side, side);
        HashSet<string> piped = [.. network.Pipes.Where(pipe => aliases.ContainsKey(pipe.Stream)).Select(pipe => aliases[pipe.Stream])];
        IEnumerable<Pipe> kept = network.Pipes.Where(pipe => !piped.Contains(NameOf(pipe.Stream)));
        IEnumerable<Pipe> joined = Sides(network).Where(side => piped.Contains(NameOf(side)))
            .GroupBy(NameOf).SelectMany(sides => InParallel(network, sides.Key, [.. sides]));
        return new(network.Exchangers.Select(unit => unit.WithSides(NameOf(unit.Hot), NameOf(unit.Cold))), kept.Concat(joined));
    }

    private static IEnumerable<string> Sides(Network network) =>
        network.Exchangers.SelectMany(unit => new[] { unit.Hot, unit.Cold }).Distinct();

    private static Dictionary<string, string> Find(Network network, Problem problem)
    {
        Dictionary<string, string> aliases = [];
        foreach (string side in Sides(network).Where(side => side.EndsWith(')')))
        {
            bool isTaken = problem.Utilities.Any(utility => utility.Name == side)
                || problem.Periods.Any(period => period.Streams.Any(stream => stream.Name == side));
            Utility? whole = problem.Utilities.Where(utility => side.StartsWith($"{utility.Name} (", StringComparison.Ordinal))
                .MaxBy(utility => utility.Name.Length);
            if (!isTaken && whole is not null)
            {
                aliases[side] = whole.Name;
            }
        }

        return aliases;
    }

    /// <summary>The pipes of each part side by side, each with that part's share of the load.</summary>
    private static IEnumerable<Pipe> InParallel(Network network, string utility, string[] parts)
    {
        HashSet<string> ends = [Pipe.Supply, Pipe.Target, .. network.Exchangers.Select(unit => unit.Name)];
        Exchanger[] Served(string part) => [.. network.Graphs.ExchangersOf[part].Select(index => network.Exchangers[index])];
        Exchanger[] all = [.. parts.SelectMany(Served)];
        Dictionary<string, double> totals = all.SelectMany(unit => unit.Loads.Keys).Distinct()
            .ToDictionary(period => period, period => all.Sum(unit => unit.LoadIn(period)));
        Dictionary<string, double> Shares(Func<string, double> load) =>
            totals.ToDictionary(total => total.Key, total => total.Value > 0 ? load(total.Key) / total.Value : 0);

        foreach (string part in parts)
        {
            Exchanger[] served = Served(part);
            string End(string name) => ends.Contains(name) ? name : $"{name} of {part}";
            foreach (Pipe pipe in network.Pipes.Where(pipe => pipe.Stream == part))
            {
                double Load(string period) => pipe.ShareIn(period) * served.Sum(unit => unit.LoadIn(period));
                yield return new(utility, End(pipe.From), End(pipe.To), Shares(Load));
            }

            foreach (Exchanger unit in network.Graphs.Streams.ContainsKey(part) ? [] : served)
            {
                yield return new(utility, Pipe.Supply, unit.Name, Shares(unit.LoadIn));
                yield return new(utility, unit.Name, Pipe.Target, Shares(unit.LoadIn));
            }
        }
    }
}
