using HeatIntegration.Domain;
using HeatIntegration.Thermal;

namespace HeatIntegration.Networks.Sizing;

/// <summary>
/// The bypass share that an exchanger of a given area needs in one period, on either side. A side that will not do is null.
/// </summary>
/// <param name="IsNeeded">False where it is idle, or is turned down by its utility or its liquid level.</param>
/// <param name="Hot">With the bypass on the hot side.</param>
/// <param name="Cold">With the bypass on the cold side.</param>
internal readonly record struct BypassNeed(bool IsNeeded, BypassNeed.Setting? Hot, BypassNeed.Setting? Cold)
{
    public static BypassNeed Of(in ExchangerDuty duty, double area)
    {
        (Exchange exchange, double load, bool hasUtility) = duty;
        if (load <= 0 || hasUtility || (exchange.Hot.ChangesPhase(load) && exchange.Cold.ChangesPhase(load)))
        {
            var either = new Setting(load <= 0 ? 1 : 0, false);
            return new(false, either, either);
        }

        Setting? On(StreamKind side) =>
            Bypass.ShareFor(exchange, side, load, area) is { } share
            && Bypass.Inside(exchange, side, share)[side] is var inside
            && (share == 0 || !inside.PassesLimit(load))
                ? new(share, inside.PassesEnd(load))
                : null;
        return new(true, On(StreamKind.Hot), On(StreamKind.Cold));
    }

    /// <summary>What is needed with the bypass on this side, or with none.</summary>
    public Setting? On(StreamKind? side) => side == StreamKind.Cold ? Cold : Hot;

    /// <summary>A share, and whether it takes the rest of the branch past the end of its curve, which is only assumed to go on.</summary>
    internal readonly record struct Setting(double Share, bool PassesEnd);
}
