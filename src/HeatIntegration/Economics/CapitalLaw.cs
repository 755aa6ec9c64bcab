using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>What one exchanger costs in a year, in the forms that costing, cost targets and the searches need. Immutable.</summary>
/// <remarks>annual factor x (fixed + shells x per area x (area / shells) ^ exponent + per duty x largest load ^ duty exponent)</remarks>
internal sealed class CapitalLaw(ExchangerCost law, ExchangerTypeCost? own = null)
{
    private readonly double annualFactor = law.AnnualFactor;
    private readonly double capital = own?.Fixed ?? law.Fixed;
    private readonly double perArea = own?.PerArea ?? law.PerArea;
    private readonly double exponent = own?.Exponent ?? law.Exponent;
    private readonly double perDuty = own?.PerDuty ?? 0;
    private readonly double dutyExponent = own?.DutyExponent ?? 1;

    /// <summary>Counts area alone, for a problem with film coefficients and no cost law.</summary>
    public static CapitalLaw AreaOnly { get; } = new(new(0, 1, 1));

    /// <summary>Prices nothing, for a question of size alone.</summary>
    public static CapitalLaw Free { get; } = new(new(0, 0, 1));

    /// <summary>The cost of an exchanger of any size.</summary>
    public double Fixed => annualFactor * capital;

    public bool PricesArea => perArea > 0;

    /// <summary>Whether an area costs more in more shells, so that there is a best number of them.</summary>
    public bool PricesShells => PricesArea && exponent < 1;

    public bool PricesLoad => perDuty > 0;

    /// <summary>The cost of an exchanger of this area in all, in m2, whose largest load in any period is this, in kW.</summary>
    public double CostOf(double area, int shells = 1, double largestLoad = 0) =>
        annualFactor * (capital + ForArea(area, shells) + ForLoad(largestLoad));

    /// <summary>That cost, and the cost of one more m2; zero for the second where there is no area.</summary>
    public (double Cost, double ByArea) CostAndSlopeAt(double area, int shells, double largestLoad)
    {
        double forArea = ForArea(area, shells);
        return (annualFactor * (capital + forArea + ForLoad(largestLoad)), area > 0 ? annualFactor * exponent * forArea / area : 0);
    }

    /// <summary>The cost of one more kW of largest load, at a load above zero.</summary>
    public double MarginalCostOfLoad(double largestLoad) =>
        PricesLoad ? annualFactor * dutyExponent * ForLoad(largestLoad) / largestLoad : 0;

    private double ForArea(double area, int shells) =>
        PricesArea ? perArea * (exponent == 1 ? area : shells * Math.Pow(area / shells, exponent)) : 0;

    private double ForLoad(double load) => PricesLoad ? perDuty * Math.Pow(load, dutyExponent) : 0;
}
