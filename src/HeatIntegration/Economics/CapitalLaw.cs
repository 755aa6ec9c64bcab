using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>What one exchanger costs in a year, in the forms that costing, cost targets and the searches need. Immutable.</summary>
internal sealed class CapitalLaw(ExchangerCost law)
{
    /// <summary>Counts area alone, for a problem with film coefficients and no cost law.</summary>
    public static CapitalLaw AreaOnly { get; } = new(new(0, 1, 1));

    /// <summary>The cost of an exchanger of any size.</summary>
    public double Fixed { get; } = law.AnnualCostOf(0);

    public bool PricesArea => law.PerArea > 0;

    /// <summary>The cost of an exchanger of this area, in m2.</summary>
    public double CostOf(double area) => PricesArea ? law.AnnualCostOf(area) : Fixed;

    /// <summary>The cost of one more m2, at an area above zero.</summary>
    public double MarginalCostAt(double area) => law.Exponent * (CostOf(area) - Fixed) / area;
}
