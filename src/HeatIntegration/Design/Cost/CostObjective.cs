using HeatIntegration.Design.Model;
using HeatIntegration.Economics;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Cost;

/// <summary>
/// The annual cost of a candidate: its utilities, and each exchanger that works at the largest area that any period needs.
/// </summary>
/// <remarks>
/// That largest has a corner, at which steps in single periods would stall. So while polishing it is rounded off to a norm:
/// <code>installed = (sum over the periods of area ^ sharpness) ^ (1 / sharpness)</code>
/// </remarks>
internal sealed class CostObjective(CapitalLaw law)
{
    public CapitalLaw Law => law;

    /// <summary>The area that an exchanger needs in one period.</summary>
    public static double AreaOf(OperatingPoint point, int exchanger) => Area.Needed(point.ExchangeOf(exchanger), point.Loads[exchanger]);

    public static double InstalledArea(Candidate candidate, int exchanger, double sharpness)
    {
        double largest = 0;
        double others = 0;
        foreach (OperatingPoint point in candidate.Points)
        {
            double area = AreaOf(point, exchanger);
            if (area > 0 && largest > 0 && double.IsFinite(sharpness + area + largest))
            {
                others = area > largest ? (1 + others) * Math.Pow(largest / area, sharpness) : others + Math.Pow(area / largest, sharpness);
            }

            largest = Math.Max(largest, area);
        }

        return others > 0 ? largest * Math.Pow(1 + others, 1 / sharpness) : largest;
    }

    /// <param name="candidate">A repaired candidate.</param>
    /// <param name="sharpness">Infinite for the true cost.</param>
    public double CostOf(Candidate candidate, double sharpness = double.PositiveInfinity)
    {
        double cost = 0;
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            if (candidate.UseOf(exchanger) > 0)
            {
                cost += law.CostOf(law.PricesArea ? InstalledArea(candidate, exchanger, sharpness) : 0);
            }
        }

        foreach (OperatingPoint point in candidate.Points)
        {
            cost += point.UtilityCost;
        }

        return cost;
    }

    /// <summary>The derivative of the cost by the area that an exchanger needs in one period.</summary>
    public double CostByArea(double area, double installed, double sharpness) =>
        law.MarginalCostAt(installed) * (area < installed ? Math.Pow(area / installed, sharpness - 1) : 1);
}
