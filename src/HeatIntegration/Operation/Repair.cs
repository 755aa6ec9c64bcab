using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation;

/// <summary>Cuts loads until a point keeps every limit. A cut only ever raises the levels downstream, so one pass is enough.</summary>
internal static class Repair
{
    /// <summary>Cuts what must be cut, and tallies the result.</summary>
    /// <param name="point">Its shares must add up.</param>
    /// <param name="margin">The part of its limit that is left to an exchanger that was over it.</param>
    public static void Apply(OperatingPoint point, double margin = 1)
    {
        KeepBalances(point);
        KeepLimits(point, margin);
    }

    /// <summary>Scales the loads of each stream that has too many, and traces every stream.</summary>
    public static void KeepBalances(OperatingPoint point)
    {
        for (int stream = 0; stream < point.Piping.Streams; stream++)
        {
            point.Trace(stream);
            ref OperatingPoint.StreamTally tally = ref point.TallyOf(stream);
            double duty = point.CurveOf(stream).Duty * tally.Flow;
            if (tally.Placed > duty)
            {
                ScaleLoads(point, stream, duty / tally.Placed);
            }
        }
    }

    /// <inheritdoc cref="Apply"/>
    public static void KeepLimits(OperatingPoint point, double margin = 1)
    {
        Span<double> loads = point.Loads;
        for (int exchanger = 0; exchanger < loads.Length; exchanger++)
        {
            double load = loads[exchanger];
            if (load <= 0 || point.ServiceOf(exchanger) == Service.Unlimited)
            {
                continue;
            }

            double allowed = point.ServiceOf(exchanger) == Service.Idle ? 0 : Allowed(point, exchanger, load);
            loads[exchanger] = load > allowed * (1 + Tolerance.Placed) ? margin * allowed : allowed;
        }

        point.Tally();
    }

    public static void ScaleLoads(OperatingPoint point, int stream, double factor)
    {
        foreach (Side side in point.Piping.SidesOn(stream))
        {
            point.Loads[side.Exchanger] *= factor;
        }

        point.Trace(stream);
    }

    /// <summary>As much of a load as an exchanger may pass with its present inlets and shares.</summary>
    public static double Allowed(OperatingPoint point, int exchanger, double load)
    {
        Exchange exchange = point.ExchangeOf(exchanger);
        if (EndFor(point, Side.Hot(exchanger)) is < Curve.Endless and var hotEnd)
        {
            load = double.MinNative(load, double.MaxNative(0, exchange.Hot.HeatUntil(hotEnd)));
        }

        if (EndFor(point, Side.Cold(exchanger)) is < Curve.Endless and var coldEnd)
        {
            load = double.MinNative(load, double.MaxNative(0, exchange.Cold.HeatUntil(coldEnd)));
        }

        return Allowed(exchange, point.AreaOf(exchanger), load);
    }

    /// <summary>As much of a load as the approach and an area allow.</summary>
    public static double Allowed(in Exchange exchange, double area, double load)
    {
        load = double.MinNative(load, Approach.Capacity(exchange));
        return double.IsFinite(area) && Area.Needed(exchange, load) > area ? Math.Min(load, Area.LoadThrough(exchange, area, load)) : load;
    }

    /// <summary>The place on its curve that a side may not pass; endless where there is none, or where the balance sees to it.</summary>
    public static double EndFor(OperatingPoint point, Side side)
    {
        ref readonly Seat seat = ref point.Piping[side];
        Curve curve = point.CurveOf(seat.Stream);
        if (!seat.IsSplit)
        {
            return curve.Furthest < curve.Duty ? curve.Furthest : Curve.Endless;
        }

        bool keepsEnd = curve.HasEnd || point.Piping[seat.Stream].Rules.HasFlag(BranchRules.KeepsTarget);
        return keepsEnd ? double.MinNative(curve.Duty, curve.Furthest) : curve.Furthest;
    }
}
