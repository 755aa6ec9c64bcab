namespace HeatIntegration.Operability;

/// <summary>A stream that the network does not bring to its target.</summary>
/// <param name="Stream">Its name.</param>
/// <param name="Kelvin">How far from its target it leaves; zero where it stops during a change of phase at the target temperature.</param>
/// <param name="Heat">The heat that it lacks or keeps, in kW.</param>
/// <param name="Limit">What holds it back.</param>
public sealed record Miss(string Stream, double Kelvin, double Heat, OperatingLimit Limit);
