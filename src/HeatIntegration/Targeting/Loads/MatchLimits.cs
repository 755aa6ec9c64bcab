using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Limits on who matches whom beyond the problem's own rules, such as those that a given set of exchangers sets.</summary>
/// <param name="Boundaries">The inner boundaries that cut the period's intervals into zones, hottest first.</param>
/// <param name="Allows">Whether a pair may match in a zone, which is the one in which its cold side takes the heat.</param>
/// <param name="Loads">For a cold stream with a target range, a load. Its outlet stays in the zone that this load reaches.</param>
internal sealed record MatchLimits(ImmutableArray<int> Boundaries, Func<StreamPair, int, bool> Allows, IReadOnlyDictionary<string, double> Loads);
