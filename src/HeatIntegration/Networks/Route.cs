using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>A stretch of a stream's way through a network: one exchanger, or stretches in series or in parallel. Immutable.</summary>
/// <remarks>An exchanger's name converts to a route, so <c>Route.Parallel("E1", Route.Series("E2", "E3"))</c> is a split with two exchangers on its second branch.</remarks>
public sealed class Route
{
    private static readonly ImmutableDictionary<string, double> NoShares = ImmutableDictionary<string, double>.Empty;

    private Route(string? exchanger, bool isParallel, ImmutableArray<Route> parts, double? share, ImmutableDictionary<string, double> periodShares) =>
        (Exchanger, IsParallel, Parts, Share, PeriodShares) = (exchanger, isParallel, parts, share, periodShares);

    internal string? Exchanger { get; }

    internal bool IsParallel { get; }

    internal ImmutableArray<Route> Parts { get; }

    internal double? Share { get; }

    internal ImmutableDictionary<string, double> PeriodShares { get; }

    /// <summary>The route through the named exchanger.</summary>
    public static implicit operator Route(string exchanger) => Through(exchanger);

    /// <summary>The route through the named exchanger.</summary>
    public static Route Through(string exchanger) => new(Require.Name(exchanger, "step of a route"), false, [], null, NoShares);

    /// <summary>One after another, in the direction of flow. With no parts it is a plain pipe.</summary>
    public static Route Series(params IEnumerable<Route> parts) => new(null, false, [.. parts], null, NoShares);

    /// <summary>Branches that split from one point and mix at another. Those given no share divide what is left evenly.</summary>
    /// <exception cref="ProblemException">There is no branch.</exception>
    public static Route Parallel(params IEnumerable<Route> branches)
    {
        ImmutableArray<Route> parts = [.. branches];
        return parts.IsEmpty
            ? throw Require.Fault($"A parallel route has no branches. Give two or more.")
            : new(null, true, parts, null, NoShares);
    }

    /// <summary>A copy that, as a branch, takes this share of the flow that reaches the split: in the named period, or in all others.</summary>
    /// <exception cref="ProblemException">The share is not between 0 and 1.</exception>
    public Route WithShare(double share, string? period = null)
    {
        if (share is not (>= 0 and <= 1))
        {
            throw Require.Fault($"A branch has a share of {share}. Give a share from 0 to 1.");
        }

        return period is null ? new(Exchanger, IsParallel, Parts, share, PeriodShares) : new(Exchanger, IsParallel, Parts, Share, PeriodShares.SetItem(period, share));
    }

    internal double? ShareIn(string period) => PeriodShares.TryGetValue(period, out double share) ? share : Share;
}
