namespace HeatIntegration.Economics;

/// <summary>What one utility costs over all periods.</summary>
/// <param name="Name">Its name.</param>
/// <param name="MeanLoad">Its load in kW, averaged over the periods by their durations.</param>
/// <param name="AnnualCost">Its cost for a year; negative for a credit.</param>
public readonly record struct UtilityCharge(string Name, double MeanLoad, double AnnualCost);
