using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Builds a <see cref="Network"/> by hand: first its exchangers, then the route of each process stream.</summary>
/// <remarks>
/// A network that is to be rated needs no loads. Where loads are given, the pipes get shares for the periods that they name.
/// Piping that is not series and parallel can be given to the <see cref="Network"/> constructor. Not thread-safe.
/// </remarks>
public sealed class NetworkBuilder
{
    private readonly List<Exchanger> exchangers = [];
    private readonly List<(string Stream, Route Route)> routes = [];

    /// <summary>Adds an exchanger, heater or cooler, with its area in m2 and its loads in kW where they are known.</summary>
    public NetworkBuilder Exchanger(string name, string hot, string cold, double? area = null, IEnumerable<(string Period, double Load)>? loads = null)
    {
        List<(string Period, double Load)> given = [.. loads ?? []];
        Require.Distinct(given.Select(entry => entry.Period), $"Exchanger '{name}'", "periods");
        return Add(new(name, hot, cold, given.ToDictionary(StringComparer.Ordinal), area));
    }

    /// <summary>Adds any exchanger, such as one with a bypass.</summary>
    public NetworkBuilder Add(Exchanger exchanger)
    {
        ArgumentNullException.ThrowIfNull(exchanger);
        exchangers.Add(exchanger);
        return this;
    }

    /// <summary>Pipes a stream from its supply to its target through these steps in turn. A utility needs no route, unless it is to run through exchangers in series.</summary>
    public NetworkBuilder Route(string stream, params IEnumerable<Route> steps)
    {
        routes.Add((Require.Name(stream, "routed stream"), Networks.Route.Series(steps)));
        return this;
    }

    /// <summary>Lays the pipes and returns the network.</summary>
    /// <exception cref="ProblemException">A route names an unknown exchanger or leaves one out, or the shares at a split do not add up.</exception>
    public Network Build()
    {
        Require.Distinct(routes.Select(route => route.Stream), "The network", "routed streams");
        string[] periods = [.. exchangers.SelectMany(exchanger => exchanger.Loads.Keys).Distinct()];
        HashSet<string> names = [.. exchangers.Select(exchanger => exchanger.Name)];
        var network = new Network(exchangers, routes.SelectMany(route => new RouteLayer(route.Stream, periods, names).Lay(route.Route)));
        network.RequireWellFormed();
        return network;
    }
}
