namespace HeatIntegration.Domain;

/// <summary>How far a stream may stray from its stated values, as signed deviations: each range runs from zero or less to zero or more.</summary>
/// <param name="Supply">The deviation of the supply temperature, in kelvin.</param>
/// <param name="HeatCapacityFlow">The deviation of the heat capacity flow, in kW/K.</param>
public readonly record struct Uncertainty(ValueRange Supply = default, ValueRange HeatCapacityFlow = default);
