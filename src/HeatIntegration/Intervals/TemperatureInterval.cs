namespace HeatIntegration.Intervals;

/// <summary>A range of shifted temperatures: hot ones less their approach contribution, cold ones plus theirs.</summary>
/// <param name="Top">Its hot end.</param>
/// <param name="Bottom">Its cold end; the same as the top where it holds the heat given or taken at one temperature.</param>
public readonly record struct TemperatureInterval(double Top, double Bottom);
