using HeatIntegration.Domain;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Standing;

/// <summary>How a standing network runs in one period, in the network's own terms.</summary>
/// <param name="Loads">By exchanger, in kW.</param>
/// <param name="Shares">By pipe.</param>
internal sealed record Settings(double[] Loads, double[] Shares)
{
    /// <summary>Keeps a load off the very end of what its area passes, where the log mean loses its digits.</summary>
    private const double Margin = 1e-9;

    /// <summary>Those of a repaired point, with the exchangers that pass only dust idle.</summary>
    public static Settings Of(StandingPeriod period, OperatingPoint point)
    {
        double[] loads = new double[point.Loads.Length];
        for (int exchanger = 0; exchanger < loads.Length; exchanger++)
        {
            double load = point.Loads[exchanger];
            if (load > Tolerance.Placed * point.ScaleOf(exchanger))
            {
                bool isTight =
                    Area.Needed(point.ExchangeOf(exchanger), load * (1 + Margin)) > point.AreaOf(exchanger) * (1 + (Tolerance.Area / 4));
                loads[exchanger] = isTight ? load * (1 - Margin) : load;
            }
        }

        double[] shares = new double[period.Network.Bare.Pipes.Length];
        for (int pipe = 0; pipe < shares.Length; pipe++)
        {
            (int stream, int slot) = period.Piping.PlaceOfPipe(pipe);
            if (period.Streams[stream] is not null && point.TallyOf(stream).Flow is > 0 and var flow)
            {
                shares[pipe] = Math.Min(1, point.Inflows[slot].Share / flow);
            }
        }

        return new(loads, shares);
    }
}
