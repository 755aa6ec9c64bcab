using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Streams or utilities of one kind that may match the same partners, and so can share one residual.</summary>
internal sealed class HeatGroup
{
    private readonly int intervals;
    private readonly double[]? fixedThrough;

    public HeatGroup(IntervalGrid grid, IReadOnlyList<ShiftedStream> fixedStreams, FreeLoad[] freeLoads)
    {
        (FixedStreams, FreeLoads) = (fixedStreams, freeLoads);
        Example = fixedStreams.Count > 0 ? fixedStreams[0] : freeLoads[0].Source;
        IsHot = Example?.IsHot ?? freeLoads[0].IsHot;
        intervals = grid.Count;
        if (fixedStreams.Count > 0)
        {
            fixedThrough = grid.HeatOf(fixedStreams);
            for (int interval = 1; interval < intervals; interval++)
            {
                fixedThrough[interval] += fixedThrough[interval - 1];
            }
        }
    }

    public IReadOnlyList<ShiftedStream> FixedStreams { get; }

    public FreeLoad[] FreeLoads { get; }

    /// <summary>Any one member; null for a phantom utility.</summary>
    public ShiftedStream? Example { get; }

    public bool IsHot { get; }

    public bool IsUtility => Example?.IsUtility ?? true;

    /// <summary>Its heat above a boundary, at these loads.</summary>
    public double HeatAbove(int boundary, double[] loads)
    {
        double heat = FixedAbove(boundary);
        foreach (FreeLoad free in FreeLoads)
        {
            (double slope, double constant) = free.HeatAbove(boundary, loads[free.Index]);
            heat += (slope * loads[free.Index]) + constant;
        }

        return heat;
    }

    /// <summary>Its heat in each interval, at these loads.</summary>
    public double[] HeatByInterval(double[] loads)
    {
        var heat = new double[intervals];
        for (int interval = 0; interval < heat.Length; interval++)
        {
            heat[interval] = Math.Max(0, HeatAbove(interval + 1, loads) - HeatAbove(interval, loads));
        }

        return heat;
    }

    /// <summary>Adds its heat between two boundaries, times a sign, to a linear form that is exact at these loads. Returns the constant part.</summary>
    public double AddHeatBetween(int start, int end, double[] loads, double sign, double[] coefficients)
    {
        double heat = FixedAbove(end) - FixedAbove(start);
        foreach (FreeLoad free in FreeLoads)
        {
            (double slope, double constant) = free.HeatBetween(start, end, loads[free.Index]);
            coefficients[free.Index] += sign * slope;
            heat += constant;
        }

        return sign * heat;
    }

    private double FixedAbove(int boundary) => fixedThrough is null || boundary == 0 ? 0 : fixedThrough[boundary - 1];
}
