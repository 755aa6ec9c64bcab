using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Sizing;

namespace HeatIntegration.Networks;

/// <summary>Gives each exchanger the largest area that any period needs, and the bypass shares that make it pass exactly each period's load.</summary>
public static class NetworkSizer
{
    private const int NamesShown = 12;

    /// <summary>Sizes a network that has loads and shares, replacing any areas that it had. Where that cannot be done, returns it unsized with the reason.</summary>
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
        string? reason = MissingFilms(duties.Filmless) ?? Unworkable(problem, network, duties);
        var sized = new Exchanger?[reason is null ? network.Exchangers.Length : 0];
        Workers.ForEach(
            sized.Length, threads, () => index => sized[index] = duties.Sized(index, duties[index].Max(duty => duty.NeededArea)));
        reason ??= Array.IndexOf(sized, null) is >= 0 and var unfit ? NoBypass(network.Exchangers[unfit]) : null;
        IEnumerable<Exchanger> exchangers = reason is null
            ? sized.OfType<Exchanger>()
            : network.Exchangers.Select(bare => bare.WithArea(null));
        return new(new(exchangers, network.Pipes), reason);
    }

    private static string? MissingFilms(IReadOnlyCollection<string> names)
    {
        string shown = string.Join(", ", names.Take(NamesShown).Select(name => $"'{name}'"));
        string others = names.Count > NamesShown ? FormattableString.Invariant($" and {names.Count - NamesShown} more") : "";
        return names.Count == 0
            ? null
            : $"There is no film coefficient for {shown}{others}. Give one for every stream and utility to get areas.";
    }

    private static string? Unworkable(Problem problem, Network network, DutyTable duties)
    {
        foreach ((int index, Period period) in problem.Periods.Index())
        {
            foreach ((int place, Exchanger exchanger) in network.Exchangers.Index())
            {
                if (!duties[place][index].IsPossible)
                {
                    return $"Exchanger '{exchanger.Name}' cannot pass its load in period '{period.Name}'. Check the network to see why.";
                }

                if (!double.IsFinite(duties[place][index].NeededArea))
                {
                    return $"The temperatures in exchanger '{exchanger.Name}' touch or cross in period '{period.Name}', "
                        + "so no finite area will do. Give an approach above zero.";
                }
            }
        }

        return null;
    }

    private static string NoBypass(Exchanger exchanger) =>
        $"No bypass on either side of exchanger '{exchanger.Name}' turns it down to the load of every period, "
        + "because a change of phase holds the temperatures apart. "
        + $"Split it in two, or extend the curve of '{exchanger.Hot}' or '{exchanger.Cold}' past the change of phase.";
}
