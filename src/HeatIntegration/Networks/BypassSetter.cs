using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>Finds the bypass shares at which an installed area passes exactly each period's load.</summary>
internal static class BypassSetter
{
    private const int MostHalvings = 90;

    /// <summary>An exchanger of a simulated network with this area and its bypasses; null where no one side serves every period.</summary>
    /// <param name="simulation">The simulated network.</param>
    /// <param name="index">The exchanger's place in it.</param>
    /// <param name="area">At least what every period needs.</param>
    /// <param name="installedSide">The side on which a bypass already exists, which is kept if it will do.</param>
    public static Exchanger? Fit(NetworkSimulation simulation, int index, double area, StreamKind? installedSide)
    {
        Exchanger exchanger = simulation.Network.Exchangers[index];
        (string Period, ExchangerState State)[] states = [.. simulation.Periods.Select(state => (state.Period.Name, state.Exchangers[index]))];
        if (states.All(entry => entry.State.Sides?.IsTurnedDown(entry.State.Load) ?? true))
        {
            return new(exchanger.Name, exchanger.Hot, exchanger.Cold, exchanger.Loads, area, installedSide);
        }

        Setting? best = installedSide is { } installed ? SettingOn(installed, states, area) : null;
        best ??= Enum.GetValues<StreamKind>().Select(side => SettingOn(side, states, area)).OfType<Setting>().MinBy(setting => (setting.PassesEnd, setting.Largest));
        return best is null ? null : new(exchanger.Name, exchanger.Hot, exchanger.Cold, exchanger.Loads, area, best.Side, best.Shares);
    }

    /// <summary>The share to send around one side; null where none turns the exchanger down far enough.</summary>
    public static double? ShareFor(ExchangerSides sides, StreamKind side, double load, double conductance)
    {
        if (sides.IsTurnedDown(load) || sides.Conductance(load) >= conductance * (1 - Tolerance.Placed))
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

    private static Setting? SettingOn(StreamKind side, (string Period, ExchangerState State)[] states, double area)
    {
        var shares = new Dictionary<string, double>(states.Length, StringComparer.Ordinal);
        (bool passesEnd, double largest) = (false, 0);
        foreach ((string period, ExchangerState state) in states)
        {
            if (state.Sides is not { } sides)
            {
                shares[period] = 1;
                continue;
            }

            if (ShareFor(sides, side, state.Load, area * (state.HeatTransferCoefficient ?? 0)) is not { } share)
            {
                return null;
            }

            shares[period] = share;
            passesEnd |= sides.Bypassing(side, share)[side].PassesEnd(state.Load);
            largest = Math.Max(largest, share);
        }

        return new(side, shares, passesEnd, largest);
    }

    /// <summary>Past the end of a curve its last piece is assumed to go on, so a side that avoids that is preferred.</summary>
    private sealed record Setting(StreamKind Side, Dictionary<string, double> Shares, bool PassesEnd, double Largest);
}
