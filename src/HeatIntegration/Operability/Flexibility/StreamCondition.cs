namespace HeatIntegration.Operability;

/// <summary>An uncertain stream at one point of its range.</summary>
/// <param name="Stream">Its name.</param>
/// <param name="Supply">The temperature at which it enters.</param>
/// <param name="HeatCapacityFlow">In kW/K; null where it has no single one.</param>
public readonly record struct StreamCondition(string Stream, double Supply, double? HeatCapacityFlow);
