using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Gives an exchanger one bypass, with the shares at which its installed area passes exactly each period's load.</summary>
internal static class BypassSetter
{
    /// <summary>An exchanger of a simulated network with this area and its bypasses; null where no one side serves every period.</summary>
    /// <param name="simulation">The simulated network.</param>
    /// <param name="index">The exchanger's place in it.</param>
    /// <param name="area">At least what every period needs.</param>
    /// <param name="installedSide">The side on which a bypass already exists, which is kept if it will do.</param>
    public static Exchanger? Fit(NetworkSimulation simulation, int index, double area, StreamKind? installedSide)
    {
        Exchanger exchanger = simulation.Network.Exchangers[index];
        BypassNeed[] needs = [.. simulation.Periods.Select(state => BypassNeed.Of(state.Exchangers[index], area))];
        StreamKind? side = ChooseSide(needs, installedSide);
        return needs.All(need => need.On(side) is not null)
            ? new(exchanger.Name, exchanger.Hot, exchanger.Cold, exchanger.Loads, area, side, Shares(simulation.Periods.Select(state => state.Period.Name), needs, side))
            : null;
    }

    /// <summary>The side that serves the most periods; then the installed one, one that stays on its curve, and the one with the smaller shares.</summary>
    public static StreamKind? ChooseSide(BypassNeed[] needs, StreamKind? installedSide) =>
        !needs.Any(need => need.IsNeeded) ? installedSide : Enum.GetValues<StreamKind>().MinBy(side => (
            needs.Count(need => need.On(side) is null),
            side != installedSide,
            needs.Any(need => need.On(side) is { PassesEnd: true }),
            needs.Max(need => need.IsNeeded ? need.On(side)?.Share ?? 0 : 0)));

    /// <summary>The shares by period, on a side that serves them all; null where no period needs a bypass.</summary>
    public static Dictionary<string, double>? Shares(IEnumerable<string> periods, BypassNeed[] needs, StreamKind? side) =>
        needs.Any(need => need.IsNeeded) ? periods.Zip(needs, (period, need) => (period, need.On(side)!.Value.Share)).ToDictionary(StringComparer.Ordinal) : null;
}
