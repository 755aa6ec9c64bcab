namespace HeatIntegration.Economics;

/// <summary>What one utility gives or takes in a year.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Energy">In MWh.</param>
/// <param name="AnnualCost">With its carbon; negative for a credit.</param>
/// <param name="Emissions">In tonnes of CO2; null where no utility states its emissions.</param>
public readonly record struct UtilityUse(string Name, double Energy, double AnnualCost, double? Emissions);
