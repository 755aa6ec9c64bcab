namespace HeatIntegration.Thermal;

/// <summary>How an exchanger is built, as far as that bears on its area. The default is counter-current, with U from the films.</summary>
/// <param name="Shells">The number of 1-2 shells in series; zero where it is counter-current.</param>
/// <param name="Resistance">A known 1 / U, in m2 K/kW; zero where there is none.</param>
internal readonly record struct Construction(int Shells = 0, double Resistance = 0);
