using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Gives each exchanger the largest area that any period needs, and the bypass shares that make it pass exactly each period's load.</summary>
public static class NetworkSizer
{
    private const int NamesShown = 12;

    /// <summary>Sizes a network that has loads and shares, replacing any areas that it had. Where that cannot be done, returns it unsized with the reason.</summary>
    /// <exception cref="ProblemException">The piping is malformed.</exception>
    public static NetworkSizing Size(Problem problem, Network network)
    {
        NetworkSimulation simulation = NetworkSimulator.Simulate(problem, network);
        string? reason = MissingFilms(simulation) ?? Unworkable(simulation);
        List<Exchanger> sized = [];
        for (int index = 0; reason is null && index < network.Exchangers.Length; index++)
        {
            Exchanger exchanger = network.Exchangers[index];
            double area = simulation.Periods.Max(state => state.Exchangers[index].NeededArea ?? 0);
            if (BypassSetter.Fit(simulation, index, area, null) is { } fitted)
            {
                sized.Add(fitted);
            }
            else
            {
                reason = $"No bypass on either side of exchanger '{exchanger.Name}' turns it down to the load of every period, because a change of phase holds the temperatures apart. Split it in two, or extend the curve of '{exchanger.Hot}' or '{exchanger.Cold}' past the change of phase.";
            }
        }

        return new(new(reason is null ? sized : network.Exchangers.Select(exchanger => exchanger.WithArea(null)), network.Pipes), reason);
    }

    private static string? MissingFilms(NetworkSimulation simulation)
    {
        string[] names =
        [
            .. simulation.Periods.SelectMany(state => state.Exchangers)
                .SelectMany(exchanger => exchanger.Sides is { } sides && exchanger.HeatTransferCoefficient is null ? [sides.Hot.Stream, sides.Cold.Stream] : Array.Empty<Stream>())
                .Where(stream => stream.FilmCoefficient is null)
                .Select(stream => $"'{stream.Name}'").Distinct().Order(StringComparer.Ordinal),
        ];
        string others = names.Length > NamesShown ? FormattableString.Invariant($" and {names.Length - NamesShown} more") : "";
        return names.Length == 0 ? null : $"There is no film coefficient for {string.Join(", ", names.Take(NamesShown))}{others}. Give one for every stream and utility to get areas.";
    }

    private static string? Unworkable(NetworkSimulation simulation) =>
        simulation.Periods
            .SelectMany(state => state.Exchangers
                .Where(exchanger => !exchanger.IsIdle && !(exchanger.LeastApproach > Tolerance.Touching))
                .Select(exchanger => exchanger.Sides is null
                    ? $"Exchanger '{exchanger.Exchanger.Name}' cannot pass its load in period '{state.Period.Name}'. Check the network to see why."
                    : $"The temperatures in exchanger '{exchanger.Exchanger.Name}' touch or cross in period '{state.Period.Name}', so no finite area will do. Give an approach above zero."))
            .FirstOrDefault();
}
