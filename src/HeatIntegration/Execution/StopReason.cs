namespace HeatIntegration.Execution;

/// <summary>Why a call returned. It says nothing of whether there is an answer, or whether that is proven.</summary>
public enum StopReason
{
    /// <summary>There was nothing left to do.</summary>
    Completed,

    /// <summary>A fixed amount of work gained nothing.</summary>
    Stalled,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The caller cancelled.</summary>
    Cancelled,
}
