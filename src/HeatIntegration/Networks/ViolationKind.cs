namespace HeatIntegration.Networks;

/// <summary>The rules that a check applies.</summary>
public enum ViolationKind
{
    /// <summary>A pipe leads nowhere, comes from nowhere or joins another stream's exchanger, or a stream has no pipes.</summary>
    Piping,

    /// <summary>A stream's pipes, over all periods together, form a cycle.</summary>
    Cycle,

    /// <summary>An exchanger joins a forbidden pair, or two utilities.</summary>
    ForbiddenMatch,

    /// <summary>A share is negative, or the shares into and out of a point differ.</summary>
    FlowBalance,

    /// <summary>A load is negative, has no flow to carry it, or is on a side that is absent or of the wrong kind.</summary>
    Load,

    /// <summary>A stream does not leave at its target.</summary>
    HeatBalance,

    /// <summary>A branch of a segmented or phase-changing stream is taken past the end of its curve.</summary>
    PastEndOfCurve,

    /// <summary>Hot and cold come closer than allowed, at an end of an exchanger or at a kink inside it.</summary>
    Approach,

    /// <summary>The installed area is too small, or cannot be checked for want of a film coefficient.</summary>
    Area,

    /// <summary>The installed area with the stated bypass does not pass the stated load.</summary>
    Bypass,
}
