using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Turns one stream's route into pipes.</summary>
internal sealed class RouteLayer(string stream, string[] periods, HashSet<string> exchangers)
{
    private readonly List<Pipe> pipes = [];
    private int junctions;

    public List<Pipe> Lay(Route route)
    {
        Join(Follow(route, [new(Pipe.Supply, [.. periods.Select(_ => 1.0)])]), Pipe.Target);
        return pipes;
    }

    /// <summary>Lays a stretch from the open ends before it, and returns its own.</summary>
    private List<OpenEnd> Follow(Route route, List<OpenEnd> ends)
    {
        if (route.Exchanger is { } name)
        {
            return exchangers.Contains(name)
                ? [Join(ends, name)]
                : throw Require.Fault($"The route of '{stream}' passes '{name}', but no exchanger has that name. Add it or correct the name.");
        }

        if (!route.IsParallel)
        {
            return route.Parts.Aggregate(ends, (reached, part) => Follow(part, reached));
        }

        OpenEnd split = ends.Count == 1 ? ends[0] : Join(ends, NewJunction());
        return [.. route.Parts.SelectMany(branch => Follow(branch, [split with { Shares = [.. periods.Select((period, index) => split.Shares[index] * ShareOf(branch, route, period))] }]))];
    }

    private double ShareOf(Route branch, Route split, string period)
    {
        double given = split.Parts.Sum(part => part.ShareIn(period) ?? 0);
        int others = split.Parts.Count(part => part.ShareIn(period) is null);
        if (given > 1 + Tolerance.Share || (others == 0 && given < 1 - Tolerance.Share))
        {
            throw Require.Fault($"The route of '{stream}': the shares at a split add up to {given} in period '{period}'. Make them add up to 1, or leave one out.");
        }

        return branch.ShareIn(period) ?? (Math.Max(0, 1 - given) / others);
    }

    private OpenEnd Join(List<OpenEnd> ends, string node)
    {
        pipes.AddRange(ends.Select(end => new Pipe(stream, end.Node, node, periods.Zip(end.Shares).ToDictionary(StringComparer.Ordinal))));
        return new(node, [.. periods.Select((_, index) => ends.Sum(end => end.Shares[index]))]);
    }

    private string NewJunction()
    {
        string name = FormattableString.Invariant($"M{++junctions}");
        return exchangers.Contains(name) ? NewJunction() : name;
    }

    private sealed record OpenEnd(string Node, double[] Shares);
}
