using HeatIntegration.Networks.Pipework;

namespace HeatIntegration.Design.Model;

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

/// <summary>A place on a stream where a side could go.</summary>
/// <param name="Stream">The stream.</param>
/// <param name="Neighbour">A side that is on it; none for the end of the stream.</param>
/// <param name="Joint">How it is joined to the neighbour.</param>
internal readonly record struct Slot(int Stream, Side Neighbour, Joint Joint)
{
    public static Slot EndOf(int stream) => new(stream, Side.None, Joint.SectionAfter);
}
