namespace HeatIntegration.Networks;

/// <summary>One part of the heating that a network needs beyond its target.</summary>
/// <param name="Kind">Its cause.</param>
/// <param name="Exchanger">The name of the exchanger, heater or cooler; null for other causes.</param>
/// <param name="Stream">The name of the stream whose mixing or outlet it is; null for other causes.</param>
/// <param name="Heat">In kW. Negative where heat passes up across the pinch, by an approach below the minimum.</param>
public sealed record CrossPinchHeat(CrossingKind Kind, string? Exchanger, string? Stream, double Heat)
{
    /// <summary>The cause in words.</summary>
    public string Description => Kind switch
    {
        CrossingKind.Exchanger => Heat > 0 ? "passes heat down across the pinch" : "passes heat up across the pinch",
        CrossingKind.Heater => "heats below the pinch",
        CrossingKind.Cooler => "cools above the pinch",
        CrossingKind.Mixing => "mixes branches across the pinch",
        CrossingKind.Outlet => "leaves at another temperature than in the target",
        _ => "crosses in the target too",
    };
}
