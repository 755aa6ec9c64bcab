using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration.Retrofit;

/// <summary>A network admitted for a retrofit: each exchanger is marked as installed, and has its type and an area.</summary>
internal sealed record ExistingNetwork(Network Network, IReadOnlyList<string> Assumptions)
{
    /// <exception cref="ProblemException">It is malformed, or an exchanger has no area and cannot be sized.</exception>
    public static ExistingNetwork Admit(Problem problem, Network given)
    {
        given.RequireWellFormed();
        Network network = given.ResolvedFor(problem);
        if (NetworkChecker.UnknownTypes(problem, network).FirstOrDefault() is { } unknown)
        {
            throw new ProblemException(unknown.Message);
        }

        // The order in which a file lists its pipes must not steer the search.
        IEnumerable<Pipe> pipes = network.Pipes.OrderBy(pipe => pipe.ToString(), StringComparer.Ordinal);

        // A relocated exchanger keeps its type, whichever fits its new streams.
        network = new(network.Exchangers.Select(unit => unit.WithType(unit.TypeIn(problem)?.Name).AsExisting()), pipes);
        if (network.IsSized)
        {
            return new(network, []);
        }

        var typed = new TypedNetwork(problem, network);
        string[] unsized = [.. typed.Network.Exchangers.Where(unit => unit.Area is null).Select(unit => unit.Name)];
        if (unsized.Length > 0)
        {
            throw new ProblemException(
                $"A retrofit needs the area of {Wording.List(unsized)}. Give each an area, or a duty that passes the check.");
        }

        // Only the areas are taken: a bypass that the loads call for is not thereby installed.
        Exchanger[] exchangers =
        [
            .. network.Exchangers.Zip(
                typed.Network.Exchangers, (unit, sized) => unit.Area is null ? unit.WithArea(sized.Area).WithShells(sized.Shells) : unit),
        ];
        string[] areas =
        [
            .. exchangers.Where((_, index) => network.Exchangers[index].Area is null)
                .Select(unit => $"'{unit.Name}' {Wording.Amount(unit.Area!.Value)} m2"),
        ];
        return new(
            new(exchangers, typed.Network.Pipes), [$"Exchangers without an area were sized from their duties: {Wording.Some(areas)}."]);
    }

    /// <summary>With the rating's loads and shares for the operable periods, and only the bypasses that are installed.</summary>
    public Network RunAs(Rating rating, Problem problem)
    {
        HashSet<string> operable = [.. rating.Periods.Where(period => period.IsOperable).Select(period => period.Period.Name)];
        Dictionary<string, double> Operable(IReadOnlyDictionary<string, double> figures) =>
            figures.Where(entry => operable.Contains(entry.Key)).ToDictionary(StringComparer.Ordinal);
        IEnumerable<Exchanger> exchangers = Network.Exchangers.Zip(
            rating.Network.Exchangers, (unit, rated) => unit.WithOperation(Operable(rated.Loads), unit.BypassSide, null));
        IEnumerable<Pipe> pipes = rating.Network.Pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To, Operable(pipe.Shares)));

        // A stream that is new to the plant, such as a heat pump's, passes no exchanger yet.
        IEnumerable<Pipe> bare = NetworkChecker.UnpipedStreams(problem.Periods.SelectMany(period => period.Streams), Network)
            .Select(unpiped => new Pipe(unpiped.Subject, Pipe.Supply, Pipe.Target));
        return new(exchangers, pipes.Concat(bare));
    }
}
