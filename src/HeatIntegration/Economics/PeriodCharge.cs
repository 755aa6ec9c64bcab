namespace HeatIntegration.Economics;

/// <summary>What the utilities cost during one period.</summary>
/// <param name="Name">The period's name.</param>
/// <param name="Hours">Its hours in a year.</param>
/// <param name="AnnualCost">The cost of those hours.</param>
public readonly record struct PeriodCharge(string Name, double Hours, double AnnualCost);
