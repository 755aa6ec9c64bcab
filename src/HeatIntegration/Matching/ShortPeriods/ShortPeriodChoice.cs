using HeatIntegration.Domain;

namespace HeatIntegration.Matching.ShortPeriods;

/// <summary>The discrete decisions for a short period. Its loads then follow from an LP.</summary>
/// <param name="Closed">The subnetworks in which a pair does not match, for want of a unit.</param>
/// <param name="Added">The heaters and coolers that may be added; null for any.</param>
/// <param name="Loads">Loads that say in which subnetwork each cold stream with a target range ends.</param>
internal sealed record ShortPeriodChoice(
    ISet<(StreamPair Pair, int Subnetwork)> Closed, ISet<StreamPair>? Added, IReadOnlyDictionary<string, double> Loads)
{
    /// <summary>Every pair that has a unit may match in all subnetworks at once. No choice costs less.</summary>
    public static ShortPeriodChoice Open { get; } = new(new HashSet<(StreamPair, int)>(), null, new Dictionary<string, double>());
}
