using HeatIntegration.Domain;

namespace HeatIntegration.Networks.Search;

/// <summary>Prices a candidate: so much for each unit, so much for its largest area raised to a power, and its utilities.</summary>
internal sealed record CostModel(double PerUnit, double PerArea, double Exponent)
{
    /// <summary>For a problem with film coefficients and no cost law.</summary>
    public static CostModel AreaOnly { get; } = new(0, 1, 1);

    public static CostModel Of(ExchangerCost law) => new(law.AnnualFactor * law.Fixed, law.AnnualFactor * law.PerArea, law.Exponent);

    /// <summary>In m2, summed zone by zone; infinite where the temperatures touch.</summary>
    public static double AreaOf(in Entry hot, in Entry cold, double load)
    {
        if (load <= 0)
        {
            return 0;
        }

        double approach = hot.Curve.Contribution + cold.Curve.Contribution, conductance = 0, heat = 0;
        double gap = approach + hot.Level + cold.LevelAfter(load, load);
        (int hotKink, int coldKink) = (1, cold.Curve.Pieces - 1);
        while (heat < load)
        {
            double nextHot = hotKink < hot.Curve.Pieces ? hot.HeatTo(hotKink) : load, nextCold = coldKink > 0 ? load - cold.HeatTo(coldKink) : load;
            double next = Math.Min(load, Math.Min(nextHot, nextCold));
            (hotKink, coldKink) = nextHot <= nextCold ? (hotKink + 1, coldKink) : (hotKink, coldKink - 1);
            if (next > heat)
            {
                double nextGap = approach + hot.LevelAfter(next, load) + cold.LevelAfter(load - next, load);
                if (!(gap > Tolerance.Touching && nextGap > Tolerance.Touching))
                {
                    return double.PositiveInfinity;
                }

                (conductance, heat, gap) = (conductance + ((next - heat) / ExchangerSides.LogMean(gap, nextGap)), next, nextGap);
            }
        }

        return conductance * (hot.Curve.Resistance + cold.Curve.Resistance);
    }

    public static double AreaOf(Operation operation, int unit) => AreaOf(operation.EntryAt(2 * unit), operation.EntryAt((2 * unit) + 1), operation.Loads[unit]);

    /// <summary>The derivatives of a working unit's area. Each difference is taken away from the approach, which may be close.</summary>
    public static Sensitivity AreaSensitivity(Operation operation, int unit, double area)
    {
        const double Nudge = 1e-7;
        (Entry hot, Entry cold, double load) = (operation.EntryAt(2 * unit), operation.EntryAt((2 * unit) + 1), operation.Loads[unit]);
        (double hotInlet, double hotShare) = Derivatives(hot, cold);
        (double coldInlet, double coldShare) = Derivatives(cold, hot);
        return new(2 * unit, (area - AreaOf(hot, cold, load * (1 - Nudge))) / (Nudge * load), hotInlet, hotShare, coldInlet, coldShare);

        // The area is the same from either side.
        (double Inlet, double Share) Derivatives(Entry own, Entry other) => own.Curve.IsLoose ? default : (
            (area - AreaOf(own with { Inlet = own.Inlet - (Nudge * own.Curve.Duty) }, other, load)) / (Nudge * own.Curve.Duty),
            (AreaOf(own with { Share = own.Share * (1 + Nudge) }, other, load) - area) / (Nudge * own.Share));
    }

    public double CostOfArea(double area) => Exponent == 1 ? PerArea * area : PerArea * Math.Pow(area, Exponent);

    /// <summary>The annual cost. Units that no period uses are free.</summary>
    /// <param name="candidate">A repaired candidate.</param>
    /// <param name="sharpness">The norm that stands for the largest area over the periods; infinite for the true largest.</param>
    public double CostOf(Candidate candidate, double sharpness = double.PositiveInfinity)
    {
        double cost = 0;
        for (int unit = 0; unit < candidate.Units; unit++)
        {
            cost += candidate.UseOf(unit) > 0 ? PerUnit + (PerArea > 0 ? CostOfArea(InstalledArea(candidate, unit, sharpness)) : 0) : 0;
        }

        foreach (Operation operation in candidate.Operations)
        {
            for (int lane = 0; lane < candidate.Layout.Lanes; lane++)
            {
                cost += operation.CurveOf(lane).Price * operation.Placed[lane];
            }
        }

        return cost;
    }

    public static double InstalledArea(Candidate candidate, int unit, double sharpness)
    {
        (double largest, double sum) = (0, 0);
        foreach (Operation operation in candidate.Operations)
        {
            double area = AreaOf(operation, unit);
            if (area > 0 && largest > 0 && double.IsFinite(sharpness + area + largest))
            {
                sum = area > largest ? ((1 + sum) * Math.Pow(largest / area, sharpness)) : sum + Math.Pow(area / largest, sharpness);
            }

            largest = Math.Max(largest, area);
        }

        return sum > 0 ? largest * Math.Pow(1 + sum, 1 / sharpness) : largest;
    }
}
