using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Sizing;

namespace HeatIntegration.Networks;

/// <summary>
/// Gives each exchanger the largest area that any period needs, and the bypass shares that make it pass exactly each period's load.
/// </summary>
public static class NetworkSizer
{
    private const int NamesShown = 12;

    /// <summary>
    /// Sizes a network that has loads and shares, replacing any areas that it had. Where that cannot be done, returns it unsized with the
    /// reason.
    /// </summary>
    /// <exception cref="ProblemException">The piping is malformed.</exception>
    public static NetworkSizing Size(Problem problem, Network network)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        return Size(problem, network, threads: 1);
    }

    internal static NetworkSizing Size(Problem problem, Network network, int threads)
    {
        network.RequireWellFormed();
        var duties = new DutyTable(problem, network, threads);
        Exchanger?[] shelled = [.. Enumerable.Range(0, network.Exchangers.Length).Select(index => duties.WithShells(index))];
        double[] areas =
        [
            .. shelled.Select((built, index) => built is null ? double.PositiveInfinity : duties.AreaOf(index, built.Shells)),
        ];
        string? reason = MissingFilms(duties.Filmless) ?? Unworkable(problem, network, duties, areas);

        var sized = new Exchanger?[reason is null ? areas.Length : 0];
        Workers.ForEach(sized.Length, threads, () => index => sized[index] = duties.Sized(index, areas[index]));
        reason ??= Array.IndexOf(sized, null) is >= 0 and var unfit ? NoBypass(problem, network.Exchangers[unfit]) : null;
        IEnumerable<Exchanger> unsized = shelled.Zip(network.Exchangers, (built, given) => (built ?? given).WithArea(null));
        return new(new(reason is null ? sized.OfType<Exchanger>() : unsized, network.Pipes), reason);
    }

    private static string? MissingFilms(IReadOnlyCollection<string> names)
    {
        string shown = string.Join(", ", names.Take(NamesShown).Select(name => $"'{name}'"));
        string others = names.Count > NamesShown ? FormattableString.Invariant($" and {names.Count - NamesShown} more") : "";
        return names.Count == 0
            ? null
            : $"There is no film coefficient for {shown}{others}. Give one for every stream and utility to get areas.";
    }

    private static string? Unworkable(Problem problem, Network network, DutyTable duties, double[] areas)
    {
        foreach ((int place, Exchanger exchanger) in network.Exchangers.Index())
        {
            foreach ((Period period, ExchangerDuty duty) in problem.Periods.Zip(duties[place]))
            {
                if (!duty.IsPossible)
                {
                    return $"Exchanger '{exchanger.Name}' cannot pass its load in period '{period.Name}'. Check the network to see why.";
                }

                if (!double.IsFinite(areas[place]) && !double.IsFinite(duty.Demand.Area))
                {
                    return $"The temperatures in exchanger '{exchanger.Name}' touch or cross in period '{period.Name}', "
                        + "so no finite area will do. Give an approach above zero.";
                }
            }
        }

        return Array.FindIndex(areas, area => !double.IsFinite(area)) is >= 0 and var unbuilt
            ? $"No area and no number of shells will do for exchanger '{network.Exchangers[unbuilt].Name}'. Give a wider approach."
            : null;
    }

    private static string NoBypass(Problem problem, Exchanger exchanger) =>
        $"No bypass on either side of exchanger '{exchanger.Name}' turns it down to the load of every period, "
        + (problem.RuleFor(exchanger.Hot)?.TemperatureLimit is null && problem.RuleFor(exchanger.Cold)?.TemperatureLimit is null
            ? "because a change of phase holds the temperatures apart. "
                + $"Split it in two, or extend the curve of '{exchanger.Hot}' or '{exchanger.Cold}' past the change of phase."
            : $"within the temperature limits of '{exchanger.Hot}' and '{exchanger.Cold}'. Split it in two, or relax a limit.");
}
