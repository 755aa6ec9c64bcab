namespace HeatIntegration.Matching;

/// <summary>Heat that a hot side gives a cold side in one temperature interval of one period.</summary>
/// <param name="Hot">The stream or utility that gives it, from this interval or a hotter one.</param>
/// <param name="Cold">The stream or utility that takes it.</param>
/// <param name="Subnetwork">The index of the subnetwork, from the hot end.</param>
/// <param name="Interval">The period-wide index, hottest first, of the interval in which the cold side takes it.</param>
/// <param name="Heat">In kW; more than zero.</param>
internal readonly record struct IntervalFlow(string Hot, string Cold, int Subnetwork, int Interval, double Heat);
