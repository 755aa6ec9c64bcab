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

    /// <summary>A utility's load is over its capacity.</summary>
    Capacity,

    /// <summary>An exchanger states a type that the problem does not have.</summary>
    UnknownType,

    /// <summary>The Ft of an exchanger's shells is below the least that its type allows.</summary>
    MinFt,

    /// <summary>A shell is larger than its type allows.</summary>
    ShellArea,

    /// <summary>An exchanger never carries the least load.</summary>
    MinLoad,

    /// <summary>A required match is missing, or too small.</summary>
    RequiredMatch,

    /// <summary>A split has more branches than its stream may have.</summary>
    Branches,

    /// <summary>A stream that needs a trim does not end in a heater or cooler that can carry it.</summary>
    Trim,

    /// <summary>A part of a stream passes its temperature limit, in a branch or inside a bypass.</summary>
    TemperatureLimit,
}
