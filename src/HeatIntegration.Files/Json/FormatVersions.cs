using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.Json;

/// <summary>
/// A file is marked with the oldest version that has all its problem's fields, so that older releases go on reading what they can.
/// </summary>
internal static class FormatVersions
{
    public const int First = 1;
    public const int Latest = 2;

    public static int Of(Problem problem) =>
        problem.HasEquipment || problem.Electricity is not null || problem.CycleHours is not null
        || problem.CarbonPrice > 0 || problem.SplitCost > 0 || problem.MinLoad > 0 || problem.RetrofitCost is not null
        || !problem.ExchangerTypes.IsEmpty || !problem.RequiredMatches.IsEmpty || !problem.StreamRules.IsEmpty
        || problem.Utilities.Any(utility => utility is not { Capacity: null, Emissions: null, Fouling: 0, ByPeriod.IsEmpty: true })
        || problem.Periods.Any(period => period.Streams.Any(stream => stream.Fouling > 0))
            ? Latest
            : First;

    /// <summary>An older release would pass over these fields, and so misjudge it.</summary>
    public static int Of(Network network) =>
        network.Exchangers.All(exchanger => exchanger is { Type: null, Shells: 1, OverallCoefficient: null }) ? First : Latest;

    public static int Of(SynthesisResult result) =>
        Math.Max(Of(result.Equipment?.Problem ?? result.Problem), result.Network is { } network ? Of(network) : First);
}
