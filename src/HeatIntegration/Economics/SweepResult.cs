using System.Collections.Immutable;
using HeatIntegration.Execution;

namespace HeatIntegration.Economics;

/// <summary>Utilities, units, area and cost against the minimum approach. Immutable.</summary>
public sealed class SweepResult
{
    internal SweepResult(ImmutableArray<SweepPoint> points, SweepPoint? best, string? message, StopReason stopReason) =>
        (Points, Best, Message, StopReason) = (points, best, message, stopReason);

    /// <summary>One for each approach that was tried, smallest first.</summary>
    public ImmutableArray<SweepPoint> Points { get; }

    /// <summary>The point of least annual cost, and of those the one with the largest approach; null where none has an annual cost.</summary>
    public SweepPoint? Best { get; }

    /// <summary>Whether the problem has an answer at any of the points.</summary>
    public bool IsFeasible => Points.Any(point => point.IsFeasible);

    /// <summary>Why no point is best, such as missing cost data, or why the points cannot differ; otherwise null.</summary>
    public string? Message { get; }

    /// <summary>Why the sweep ended. Unless it was completed, some approaches were not tried.</summary>
    public StopReason StopReason { get; }
}
