using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operation.Standing;

namespace HeatIntegration.Operability;

/// <summary>Admits a network for rating or for a flexibility index.</summary>
internal static class GivenNetwork
{
    /// <exception cref="ProblemException">The network could not be checked in any period, however it ran.</exception>
    /// <remarks>Its exchangers stand, so the rules for buying new ones do not bind them.</remarks>
    public static StandingNetwork LayOut(Problem problem, Network given)
    {
        problem.RequireExpanded("running a given network");
        given.RequireWellFormed();
        Network resolved = given.ResolvedFor(problem);
        var network = new Network(resolved.Exchangers.Select(exchanger => exchanger.AsExisting()), resolved.Pipes);

        // A stream that the network has never heard of is a miss; one that it serves but does not pipe is a slip.
        IEnumerable<Stream> served = problem.Periods.SelectMany(period => period.Streams)
            .Where(stream => network.Graphs.ExchangersOf.Contains(stream.Name) || stream.RequiredDuty == 0);
        string[] faults =
        [
            .. NetworkChecker.UnpipedStreams(served, network).Concat(NetworkChecker.ForbiddenMatches(problem, network)).Select(fault => fault.Message),
            .. NetworkChecker.UnknownTypes(problem, network).Select(fault => fault.Message),
            .. MissingFilms(problem, network),
        ];
        return faults.Length == 0 ? new(problem, network) : throw new ProblemException(string.Join('\n', faults));
    }

    public static IEnumerable<string> MissingFilms(Problem problem, Network network) =>
        problem.Periods.SelectMany(period => period.Streams).Where(stream => stream.Duty > 0 && stream.FilmCoefficient is null).Select(stream => stream.Name)
            .Concat(problem.Utilities.Where(utility => utility.FilmCoefficient is null).Select(utility => utility.Name))
            .Distinct().Order(StringComparer.Ordinal)
            .SelectMany(name => network.Graphs.ExchangersOf[name]
                .Select(index => network.Exchangers[index])
                .Where(exchanger => exchanger is { Area: not null, OverallCoefficient: null })
                .Take(1)
                .Select(
                    sized => $"Exchanger '{sized.Name}' has an area, but '{name}' has no film coefficient. Give one, or remove the area."));
}
