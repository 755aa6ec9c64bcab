using HeatIntegration.Domain;

namespace HeatIntegration.Files.Json;

/// <summary>
/// A file is marked with the oldest version that has all its problem's fields, so that older releases go on reading what they can.
/// </summary>
internal static class FormatVersions
{
    public const int First = 1;
    public const int Latest = 2;

    public static int Of(Problem problem) =>
        problem.HasEquipment || problem.Electricity is not null || problem.CycleHours is not null ? Latest : First;

    public static int Of(SynthesisResult result) => Of(result.Equipment?.Problem ?? result.Problem);
}
