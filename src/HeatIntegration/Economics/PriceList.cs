using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>The price of everything in a problem. Costing, cost targets and every search ask here. Immutable.</summary>
internal sealed class PriceList(Problem problem)
{
    private readonly double year = problem.Periods.Sum(period => period.Duration);

    /// <summary>Null where the problem has no cost law.</summary>
    public CapitalLaw? Exchangers { get; } = problem.ExchangerCost is { } law ? new(law) : null;

    /// <summary>The part of the year that a period lasts.</summary>
    public double YearShareOf(Period period) => period.Duration / year;

    /// <summary>What a kW of a utility costs over a part of the year.</summary>
    public static double PriceOf(Utility utility, double yearShare = 1) => yearShare * utility.Cost;
}
