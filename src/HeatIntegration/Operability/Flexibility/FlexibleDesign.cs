using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>A design that was enlarged to stay operable over a multiple of the streams' uncertainty, and what that cost. Immutable.</summary>
public sealed class FlexibleDesign
{
    internal FlexibleDesign(NetworkDesign plain, NetworkDesign design, double requestedIndex) => (Plain, Design, RequestedIndex) = (plain, design, requestedIndex);

    /// <summary>The design for the listed periods alone.</summary>
    public NetworkDesign Plain { get; }

    /// <summary>The enlarged design, with loads for the listed periods.</summary>
    public NetworkDesign Design { get; }

    /// <summary>The index that was asked for.</summary>
    public double RequestedIndex { get; }

    /// <summary>The flexibility of the plain design; null where time ran out first.</summary>
    public Flexibility? PlainFlexibility { get; internal init; }

    /// <summary>The flexibility of the enlarged design; null where time ran out first.</summary>
    public Flexibility? Flexibility { get; internal init; }

    /// <summary>Whether a full search of the requested range found no failure.</summary>
    public bool IsReached { get; internal init; }

    /// <summary>Why the index was not reached, and the remedy; null where it was.</summary>
    public string? Message { get; internal init; }

    /// <summary>Why the work ended: stalled where no change was found that serves a critical point.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>The critical points, in the order in which they were added.</summary>
    public ImmutableArray<AddedPoint> AddedPoints { get; internal init; } = [];

    /// <summary>Its exchangers less those of the plain design.</summary>
    public int AddedUnits => (Design.Network?.Exchangers.Length - Plain.Network?.Exchangers.Length) ?? 0;

    /// <summary>Its area less that of the plain design, in m2; null where they are not sized.</summary>
    public double? AddedArea => Design.Network?.TotalArea - Plain.Network?.TotalArea;
}
