namespace HeatIntegration.Operation;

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

/// <summary>What holds the exchangers of a standing network back, besides their approaches.</summary>
/// <param name="areas">By exchanger, in m2; infinite where there is no limit.</param>
internal sealed class Restrictions(double[] areas)
{
    public double[] Areas => areas;

    /// <summary>By exchanger.</summary>
    public Service[] Services { get; } = new Service[areas.Length];
}
