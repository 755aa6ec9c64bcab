using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>How a process stream leaves the network in one period.</summary>
/// <param name="Stream">The stream, as it is in that period.</param>
/// <param name="Heat">What it has given or taken, in kW.</param>
/// <param name="Outlet">The temperature at which it leaves.</param>
public readonly record struct StreamState(Stream Stream, double Heat, double Outlet);
