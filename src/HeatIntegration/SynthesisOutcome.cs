namespace HeatIntegration;

/// <summary>Whether a run gave what was asked of it. An answer need not be proven best.</summary>
public enum SynthesisOutcome
{
    /// <summary>There is an answer.</summary>
    Answered,

    /// <summary>The problem has no answer, a period misses its targets, or the flexibility that was asked for was not reached.</summary>
    NoAnswer,

    /// <summary>The time limit, a cancellation or a failing solver ended the run before it had an answer.</summary>
    Unfinished,
}
