using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>The bypass share that an exchanger of a given area needs in one period, on either side. A side that will not do is null.</summary>
/// <param name="IsNeeded">False where it is idle, or is turned down by its utility or its liquid level.</param>
/// <param name="Hot">With the bypass on the hot side.</param>
/// <param name="Cold">With the bypass on the cold side.</param>
internal readonly record struct BypassNeed(bool IsNeeded, BypassNeed.Setting? Hot, BypassNeed.Setting? Cold)
{
    private const int MostHalvings = 90;

    public static BypassNeed Of(ExchangerState state, double area)
    {
        if (state.Sides is not { } sides || sides.IsTurnedDown(state.Load))
        {
            var either = new Setting(state.Sides is null ? 1 : 0, false);
            return new(false, either, either);
        }

        double conductance = area * (state.HeatTransferCoefficient ?? 0);
        Setting? On(StreamKind side) =>
            ShareFor(sides, side, state.Load, conductance) is { } share ? new(share, sides.Bypassing(side, share)[side].PassesEnd(state.Load)) : null;
        return new(true, On(StreamKind.Hot), On(StreamKind.Cold));
    }

    /// <summary>What is needed with the bypass on this side, or with none.</summary>
    public Setting? On(StreamKind? side) => side == StreamKind.Cold ? Cold : Hot;

    /// <summary>The share to send around one side; null where none turns the exchanger down far enough.</summary>
    private static double? ShareFor(ExchangerSides sides, StreamKind side, double load, double conductance)
    {
        if (sides.Conductance(load) >= conductance * (1 - Tolerance.Placed))
        {
            return 0;
        }

        // Bisection, since the U x A that is needed jumps to infinity where the temperatures touch.
        (double enough, double tooMuch) = (0, 1);
        for (int halving = 0; halving < MostHalvings && tooMuch - enough > Tolerance.Rounding * (1 - enough); halving++)
        {
            double middle = (enough + tooMuch) / 2;
            (enough, tooMuch) = sides.Bypassing(side, middle).Conductance(load) <= conductance ? (middle, tooMuch) : (enough, middle);
        }

        return tooMuch < 1 && sides.Bypassing(side, enough).Passes(load, conductance) ? enough : sides.Passes(load, conductance) ? 0 : null;
    }

    /// <summary>A share, and whether it takes what is not bypassed past the end of its curve, where the last piece is only assumed to go on.</summary>
    internal readonly record struct Setting(double Share, bool PassesEnd);
}
