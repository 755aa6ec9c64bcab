namespace HeatIntegration.Domain;

/// <summary>
/// The capital of one type of exchanger: fixed + shells x per area x (area / shells) ^ exponent + per duty x largest load ^ duty exponent.
/// The annual factor, and any of the first three figures that is null, come from the problem's <see cref="ExchangerCost"/>. Immutable.
/// </summary>
public sealed class ExchangerTypeCost
{
    /// <summary>Creates a cost law.</summary>
    /// <exception cref="ProblemException">A figure is negative, or an exponent is zero.</exception>
    public ExchangerTypeCost(
        double? fixedCost = null, double? perArea = null, double? exponent = null, double perDuty = 0, double dutyExponent = 1)
    {
        const string Place = "Cost of an exchanger type";
        Fixed = Require.NotNegative(fixedCost, Place, "fixed cost");
        PerArea = Require.NotNegative(perArea, Place, "cost per area");
        Exponent = Require.Positive(exponent, Place, "exponent");
        PerDuty = Require.NotNegative(perDuty, Place, "cost per duty");
        DutyExponent = Require.Positive(dutyExponent, Place, "duty exponent");
    }

    /// <summary>The cost of a unit of any size.</summary>
    public double? Fixed { get; }

    /// <summary>The factor on a shell's area, in m2, raised to the exponent.</summary>
    public double? PerArea { get; }

    /// <summary>The power to which a shell's area is raised.</summary>
    public double? Exponent { get; }

    /// <summary>The factor on the largest load, in kW, raised to the duty exponent.</summary>
    public double PerDuty { get; }

    /// <summary>The power to which the largest load is raised.</summary>
    public double DutyExponent { get; }
}
