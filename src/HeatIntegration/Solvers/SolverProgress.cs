using System.Collections.Immutable;

namespace HeatIntegration.Solvers;

/// <summary>Where a mixed-integer solve stands.</summary>
/// <param name="Objective">That of the best solution so far; positive infinity before the first.</param>
/// <param name="Bound">No solution has a lower objective; negative infinity where nothing is known.</param>
/// <param name="Values">The new best solution, where that is the news; otherwise empty.</param>
public sealed record SolverProgress(double Objective, double Bound, ImmutableArray<double> Values)
{
    /// <summary>Whether this report carries a new best solution.</summary>
    public bool HasSolution => !Values.IsDefaultOrEmpty;
}
