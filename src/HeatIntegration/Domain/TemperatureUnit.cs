namespace HeatIntegration.Domain;

/// <summary>The scale of every temperature in a problem and in its results. Differences are always in kelvin.</summary>
public enum TemperatureUnit
{
    /// <summary>Degrees Celsius.</summary>
    Celsius,

    /// <summary>Kelvin.</summary>
    Kelvin,
}
