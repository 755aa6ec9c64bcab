namespace HeatIntegration.Economics;

/// <summary>What one exchanger costs.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Area">Its installed area, in m2.</param>
/// <param name="AnnualCost">Its cost for a year.</param>
public readonly record struct ExchangerCharge(string Name, double Area, double AnnualCost);
