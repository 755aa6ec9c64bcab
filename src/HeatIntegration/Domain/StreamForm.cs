namespace HeatIntegration.Domain;

/// <summary>The figures from which a stream was made.</summary>
public enum StreamForm
{
    /// <summary>A target and a heat capacity flow.</summary>
    HeatCapacityFlow,

    /// <summary>A target and a duty.</summary>
    Duty,

    /// <summary>A curve in pieces.</summary>
    Segments,

    /// <summary>A range of outlet temperatures and a heat capacity flow.</summary>
    TargetRange,
}
