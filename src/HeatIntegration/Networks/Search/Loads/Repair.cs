using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Cuts loads until an operation keeps every approach. A cut only ever raises the levels downstream, so one pass is enough.</summary>
internal static class Repair
{
    /// <summary>Cuts what must be cut, and tallies the result.</summary>
    /// <param name="operation">Its shares must add up.</param>
    /// <param name="manners">By lane.</param>
    /// <param name="margin">The part of its capacity that is left to a unit that was over it.</param>
    public static void Apply(Operation operation, ReadOnlySpan<Manners> manners, double margin = 1)
    {
        Layout layout = operation.Layout;
        Span<double> loads = operation.Loads;
        for (int lane = 0; lane < layout.Lanes; lane++)
        {
            operation.Trace(lane);
            if (operation.Placed[lane] > operation.CurveOf(lane).Duty)
            {
                double kept = operation.CurveOf(lane).Duty / operation.Placed[lane];
                foreach (int side in layout.SidesOn(lane))
                {
                    loads[side >> 1] *= kept;
                }

                operation.Trace(lane);
            }
        }

        for (int unit = 0; unit < loads.Length; unit++)
        {
            if (loads[unit] > 0 && LimitOf(operation, unit, manners) is var limit && loads[unit] > limit)
            {
                loads[unit] = loads[unit] > limit * (1 + Tolerance.Placed) ? margin * limit : limit;
            }
        }

        operation.Tally();
    }

    /// <summary>The most that a unit may pass with its present inlets and shares.</summary>
    public static double LimitOf(Operation operation, int unit, ReadOnlySpan<Manners> manners) =>
        double.MinNative(operation.CapacityOf(unit), double.MinNative(HeatToEnd(operation, 2 * unit, manners), HeatToEnd(operation, (2 * unit) + 1, manners)));

    /// <summary>Whether a side is on a branch that may not pass the end of its curve. With no split, the lane's own balance sees to that.</summary>
    public static bool MustKeepEnd(Operation operation, int side, ReadOnlySpan<Manners> manners) =>
        operation.Layout[side].IsSplit && (operation.CurveAt(side).HasEnd || manners[operation.Layout[side].Lane].HasFlag(Manners.KeepsTarget));

    private static double HeatToEnd(Operation operation, int side, ReadOnlySpan<Manners> manners) =>
        MustKeepEnd(operation, side, manners) ? operation[side].Share * Math.Max(0, operation.CurveAt(side).Duty - operation[side].Inlet) : Curve.Endless;
}
