namespace HeatIntegration.Domain;

/// <summary>The cost law of an exchanger: annual factor x (fixed + per area x area ^ exponent). Immutable.</summary>
public sealed class ExchangerCost
{
    /// <summary>Creates a cost law.</summary>
    /// <exception cref="ProblemException">A figure is negative, or the exponent or annual factor is zero.</exception>
    public ExchangerCost(double fixedCost, double perArea, double exponent, double annualFactor = 1)
    {
        const string Place = "Exchanger cost";
        Fixed = Require.NotNegative(fixedCost, Place, "fixed cost");
        PerArea = Require.NotNegative(perArea, Place, "cost per area");
        Exponent = Require.Positive(exponent, Place, "exponent");
        AnnualFactor = Require.Positive(annualFactor, Place, "annual factor");
    }

    /// <summary>The cost of a unit of any size.</summary>
    public double Fixed { get; }

    /// <summary>The factor on the area, in m2, raised to the exponent.</summary>
    public double PerArea { get; }

    /// <summary>The power to which the area is raised.</summary>
    public double Exponent { get; }

    /// <summary>The share of the cost that falls on one year.</summary>
    public double AnnualFactor { get; }

    /// <summary>The annual cost of one exchanger of this area, in m2.</summary>
    public double AnnualCostOf(double area) => AnnualFactor * (Fixed + (PerArea * (Exponent == 1 ? area : Math.Pow(area, Exponent))));
}
