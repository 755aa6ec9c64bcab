using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Steps;

/// <summary>Lists the limits that a step must keep for an exchanger, less those that follow from others.</summary>
internal static class ExchangerLimits
{
    /// <summary>An area this many times what the approach lets an exchanger use cannot bind within one step.</summary>
    private const double AmpleArea = 2;

    /// <summary>Adds the limits on the approach along one side, and returns how many of them come first for its inlet.</summary>
    public static int AddApproach(OperatingPoint point, Side side, in Branch own, in Branch other, List<Limit> limits)
    {
        double load = point.Loads[side.Exchanger];
        if (!IsInletSafe(point, side, own.Curve, other.Curve))
        {
            Approach.AddInletLimit(own, other, load, limits);
        }

        int atInlet = limits.Count;
        Approach.AddKinkLimits(own, other, load, limits);
        return atInlet;
    }

    /// <summary>The limit that its area sets, if that could bind, and the load that one more m2 would then pass.</summary>
    public static Limit? OfArea(OperatingPoint point, int exchanger, in Exchange exchange, out double loadPerArea)
    {
        double area = point.AreaOf(exchanger);
        loadPerArea = 0;
        return double.IsFinite(area) && AmpleArea * Area.Needed(exchange, MostLoad(exchange, point.ScaleOf(exchanger))) > area
            ? Area.LimitOf(exchange, Math.Max(area, Tolerance.Rounding), point.Loads[exchanger], out loadPerArea)
            : null;
    }

    private static double MostLoad(in Exchange exchange, double scale) => Math.Min(scale, Approach.Capacity(exchange));

    /// <summary>Whether the approach at a side's inlet follows from the balances and from the approach at the other end.</summary>
    private static bool IsInletSafe(OperatingPoint point, Side side, Curve own, Curve other)
    {
        ref readonly Seat seat = ref point.Piping[side];
        ref readonly Seat opposite = ref point.Piping[side.Opposite];
        if (opposite.IsSplit || point.GoalOf(seat.Stream).HasFreeFlow || point.GoalOf(opposite.Stream).HasFreeFlow)
        {
            return false;
        }

        bool areStraight = own.Pieces == 1 && other.Pieces == 1 && other.Glide == 0;
        bool fallsFaster = own.Slope > other.Slope || (own.Slope == other.Slope && own.Slope > 0 && side.IsHot);
        return (areStraight && fallsFaster) || LowestLevelAt(point.Piping, side, own) + other.End >= 0;
    }

    /// <summary>What the level at a side's inlet never falls below. Only a branch can go past the end of the curve.</summary>
    private static double LowestLevelAt(Piping piping, Side side, Curve curve)
    {
        ref readonly Seat seat = ref piping[side];
        if (curve.IsMetered || (!seat.IsSplit && seat.Position == 0))
        {
            return curve.Start;
        }

        if (!seat.IsSplit)
        {
            return curve.End;
        }

        ref readonly Run run = ref piping.RunOf(side);
        return !run.StartsMixed || seat.Position > run.Start ? -Curve.Endless : run.FirstSibling == 0 ? curve.Start : curve.End;
    }
}
