using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>A part of the balanced composite curves in which both are straight.</summary>
/// <param name="Heat">In kW.</param>
/// <param name="Hot">The temperatures of the hot curve.</param>
/// <param name="Cold">Those of the cold curve.</param>
/// <param name="Resistance">The mean of 1 / U over its heat, in m2 K/kW.</param>
internal readonly record struct AreaZone(double Heat, ValueRange Hot, ValueRange Cold, double Resistance)
{
    /// <summary>In m2, counter-current.</summary>
    public double Area => Thermal.Area.OfZone(Heat, Resistance, Hot.Low - Cold.Low, Hot.High - Cold.High);
}
