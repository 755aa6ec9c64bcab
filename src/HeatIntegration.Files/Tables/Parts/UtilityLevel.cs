using HeatIntegration.Domain;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>A utility as one entry gives it. Entries that give the same are one utility, in all their periods.</summary>
/// <param name="Name">As typed.</param>
/// <param name="Kind">Whether it gives or takes heat.</param>
/// <param name="Supply">Its inlet.</param>
/// <param name="Target">Its outlet.</param>
/// <param name="Price">Per kW and year; null where blank.</param>
/// <param name="Film">Its film coefficient.</param>
/// <param name="Contribution">Its approach contribution.</param>
internal sealed record UtilityLevel(
    string Name, StreamKind Kind, double Supply, double Target, double? Price, double? Film, double? Contribution)
{
    public double? Fouling { get; init; }

    public double? Capacity { get; init; }

    public double? Emissions { get; init; }
}
