using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Sizing;

/// <summary>Gives an exchanger one bypass, with the shares at which its installed area passes exactly each period's load.</summary>
internal static class BypassSetter
{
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
