namespace HeatIntegration.Operation.Steps;

/// <summary>The ways in which one descent's steps differ from another's.</summary>
/// <param name="Caution">The largest part of any temperature difference that one step may use up.</param>
/// <param name="Pinned">An exchanger whose load may not fall; null for none.</param>
/// <param name="KeepsOpen">
/// Whether an idle exchanger that could only just work holds the others to its approach, as a proof needs. If not, it is let shut.
/// </param>
/// <param name="StaysNear">
/// Whether to solve from where the point is. From the last basis is quicker, but of steps that gain alike it takes one to the limits.
/// </param>
internal readonly record struct StepPolicy(double Caution = 1, int? Pinned = null, bool KeepsOpen = false, bool StaysNear = false);
