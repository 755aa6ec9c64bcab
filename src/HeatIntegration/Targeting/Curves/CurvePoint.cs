namespace HeatIntegration.Targeting;

/// <summary>A corner of a composite curve. The curve runs straight from one to the next.</summary>
/// <param name="Heat">In kW.</param>
/// <param name="Temperature">In the problem's unit.</param>
public readonly record struct CurvePoint(double Heat, double Temperature);
