namespace HeatIntegration.Execution;

/// <summary>The kinds of work into which a profile divides a search.</summary>
internal enum Phase
{
    /// <summary>All that a search does, of which the other phases are parts.</summary>
    Search,

    /// <summary>Writing the linear program of a step.</summary>
    BuildStep,

    /// <summary>Solving it.</summary>
    SolveStep,

    /// <summary>Choosing an exchanger to add.</summary>
    Choose,
}
