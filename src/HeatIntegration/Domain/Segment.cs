namespace HeatIntegration.Domain;

/// <summary>A straight piece of a stream's temperature-heat curve. It starts where the piece before it ended.</summary>
/// <param name="Target">The temperature at its end; the same as at its start for a change of phase.</param>
/// <param name="Duty">The heat given or taken along it, in kW.</param>
public readonly record struct Segment(double Target, double Duty);
