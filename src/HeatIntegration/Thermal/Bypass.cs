using HeatIntegration.Domain;
using HeatIntegration.Numerics;

namespace HeatIntegration.Thermal;

/// <summary>Turns an exchanger down to a load by sending some of one branch around it.</summary>
internal static class Bypass
{
    private const int MostIterations = 90;

    /// <summary>The branches inside a bypass of this share.</summary>
    public static Exchange Inside(in Exchange exchange, StreamKind side, double bypass) => side == StreamKind.Hot
        ? exchange.WithShares(exchange.Hot.Share * (1 - bypass), exchange.Cold.Share)
        : exchange.WithShares(exchange.Hot.Share, exchange.Cold.Share * (1 - bypass));

    /// <summary>The share to send around one side, so that an area passes just this load; null where none will do.</summary>
    public static double? ShareFor(in Exchange exchange, StreamKind side, double load, double area)
    {
        if (Area.Needed(exchange, load) >= area * (1 - Tolerance.Placed))
        {
            return 0;
        }

        var bracket = new RootBracket(0, 1);
        double bypass = 0;
        for (int count = 0; count < MostIterations && bracket.Width > Tolerance.Rounding * (1 - bracket.Low); count++)
        {
            double needed = Area.Needed(Inside(exchange, side, bypass), load, out Gradient gradient);
            double excess = Math.Log(needed / area);
            if (Math.Abs(excess) <= Tolerance.Rounding)
            {
                return bypass;
            }

            double byShare = side == StreamKind.Hot ? gradient.HotShare : gradient.ColdShare;
            bypass = bracket.Next(bypass, excess, -byShare * exchange[side].Share / needed);
        }

        return bracket.High < 1 && Passes(Inside(exchange, side, bracket.Low), load, area) ? bracket.Low
            : Passes(exchange, load, area) ? 0
            : null;
    }

    /// <summary>The largest area that a bypass on one side can turn down to a load, within that side's temperature limit.</summary>
    public static double MostArea(in Exchange exchange, StreamKind side, double load)
    {
        double through = load / exchange[side].HeatUntil(exchange[side].Curve.Furthest);
        return Area.Needed(Inside(exchange, side, Math.Clamp(1 - through, 0, 1 - Tolerance.Rounding)), load);
    }

    /// <summary>The load is what is compared, since a close approach makes the area ill-conditioned.</summary>
    private static bool Passes(in Exchange exchange, double load, double area) =>
        Area.Needed(exchange, load * (1 - Tolerance.PassedLoad)) <= area
        && area <= Area.Needed(exchange, load * (1 + Tolerance.PassedLoad));
}
