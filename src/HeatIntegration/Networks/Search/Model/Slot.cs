namespace HeatIntegration.Networks.Search;

/// <summary>How a side is put in next to one that is already there.</summary>
internal enum Joint : byte
{
    /// <summary>In a section of its own, before the other's.</summary>
    SectionBefore,

    /// <summary>In a section of its own, after the other's.</summary>
    SectionAfter,

    /// <summary>On the other's branch, just before it.</summary>
    Before,

    /// <summary>On the other's branch, just after it.</summary>
    After,

    /// <summary>On a new branch of the other's section.</summary>
    Beside,
}

/// <summary>A place on a lane where a side could go.</summary>
/// <param name="Lane">The lane.</param>
/// <param name="Neighbour">A side that is on it; negative for the end of the lane.</param>
/// <param name="Joint">How it is joined to the neighbour.</param>
internal readonly record struct Slot(int Lane, int Neighbour = -1, Joint Joint = Joint.SectionAfter);
