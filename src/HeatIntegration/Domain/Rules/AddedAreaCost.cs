namespace HeatIntegration.Domain;

/// <summary>
/// The capital for enlarging one installed exchanger: fixed + per area x added area ^ exponent.
/// A figure that is null comes from the problem's <see cref="ExchangerCost"/>. Immutable.
/// </summary>
public sealed class AddedAreaCost
{
    /// <summary>Creates a cost law.</summary>
    /// <exception cref="ProblemException">A figure is negative, or the exponent is zero.</exception>
    public AddedAreaCost(double? fixedCost = null, double? perArea = null, double? exponent = null)
    {
        const string Place = "Cost of added area";
        Fixed = Require.NotNegative(fixedCost, Place, "fixed cost");
        PerArea = Require.NotNegative(perArea, Place, "cost per area");
        Exponent = Require.Positive(exponent, Place, "exponent");
    }

    /// <summary>The cost of adding any area at all.</summary>
    public double? Fixed { get; }

    /// <summary>The factor on the added area, in m2, raised to the exponent.</summary>
    public double? PerArea { get; }

    /// <summary>The power to which the added area is raised.</summary>
    public double? Exponent { get; }
}
