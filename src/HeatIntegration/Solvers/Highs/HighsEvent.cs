namespace HeatIntegration.Solvers.Highs;

/// <summary>The callback types that are listened to.</summary>
internal enum HighsEvent
{
    SimplexInterrupt = 1,
    InteriorPointInterrupt = 2,
    ImprovingSolution = 4,
    MipInterrupt = 6,
}
