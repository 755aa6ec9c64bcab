using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>The price of everything in a problem. Costing, cost targets and every search ask here. Immutable.</summary>
internal sealed class PriceList(Problem problem)
{
    private readonly double year = problem.Periods.Sum(period => period.Duration);

    private readonly Dictionary<ExchangerType, CapitalLaw> laws = problem.ExchangerCost is { } shared
        ? problem.ExchangerTypes.ToDictionary(type => type, type => new CapitalLaw(shared, type.Cost))
        : [];

    /// <summary>The law of an exchanger that has no type; null where the problem has no cost law.</summary>
    public CapitalLaw? Exchangers { get; } = problem.ExchangerCost is { } law ? new(law) : null;

    /// <summary>The annual cost of each branch beyond the first.</summary>
    public double Split { get; } = problem.SplitCost * (problem.ExchangerCost?.AnnualFactor ?? 1);

    /// <summary>The law of one of the problem's types, or of none; null where the problem has no cost law.</summary>
    public CapitalLaw? LawFor(ExchangerType? type) => type is null ? Exchangers : laws.GetValueOrDefault(type);

    /// <summary>The part of the year that a period lasts.</summary>
    public double YearShareOf(Period period) => period.Duration / year;

    /// <summary>What a kW costs over a part of the year, for a utility from <see cref="Problem.UtilitiesIn"/>.</summary>
    public static double PriceOf(Utility utility, double yearShare = 1) => yearShare * utility.Cost;
}
