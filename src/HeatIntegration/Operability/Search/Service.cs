namespace HeatIntegration.Operability.Search;

/// <summary>How a search may use an exchanger.</summary>
internal enum Service
{
    /// <summary>It keeps its limits, and is idle where its inlets are too close.</summary>
    Limited,

    /// <summary>It passes nothing, and so has no approach to keep.</summary>
    Idle,

    /// <summary>In a relaxation, it may pass whatever it could with both sides fresh from their supplies.</summary>
    Unlimited,
}
