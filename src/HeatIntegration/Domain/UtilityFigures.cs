namespace HeatIntegration.Domain;

/// <summary>The figures in which a utility differs in one period. Those that are null stay as they are. Immutable.</summary>
/// <param name="supply">The temperature at which it enters.</param>
/// <param name="target">The temperature at which it leaves.</param>
/// <param name="cost">Per kW and year.</param>
/// <param name="capacity">The most kW.</param>
/// <param name="emissions">In kg of CO2 for each MWh.</param>
public sealed class UtilityFigures(
    double? supply = null, double? target = null, double? cost = null, double? capacity = null, double? emissions = null)
{
    /// <inheritdoc cref="Utility.Supply"/>
    public double? Supply { get; } = supply;

    /// <inheritdoc cref="Utility.Target"/>
    public double? Target { get; } = target;

    /// <inheritdoc cref="Utility.Cost"/>
    public double? Cost { get; } = cost;

    /// <summary>The most that it can give or take, in kW.</summary>
    public double? Capacity { get; } = capacity;

    /// <summary>In kg of CO2 for each MWh.</summary>
    public double? Emissions { get; } = emissions;
}
