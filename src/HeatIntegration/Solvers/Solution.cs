using System.Collections.Immutable;

namespace HeatIntegration.Solvers;

/// <summary>What a solve found. These are the solver's claims; the library checks them before it relies on them.</summary>
public sealed class Solution
{
    /// <summary>A solve that ended without a solution.</summary>
    /// <param name="termination">Why it ended.</param>
    /// <param name="bound">No solution has a lower objective.</param>
    public Solution(Termination termination, double bound = double.NegativeInfinity)
    {
        Termination = termination;
        Bound = bound;
    }

    /// <summary>A solve that ended with a solution.</summary>
    /// <param name="termination">Why it ended.</param>
    /// <param name="values">The value of every variable.</param>
    /// <param name="objective">The objective at those values.</param>
    /// <param name="bound">No solution has a lower objective.</param>
    public Solution(Termination termination, ImmutableArray<double> values, double objective, double bound)
        : this(termination, bound)
    {
        Values = values.IsDefault ? throw new ArgumentNullException(nameof(values)) : values;
        Objective = objective;
        HasSolution = true;
    }

    /// <summary>Why the solve ended.</summary>
    public Termination Termination { get; }

    /// <summary>Whether <see cref="Values"/> holds a feasible point.</summary>
    public bool HasSolution { get; }

    /// <summary>The value of every variable; empty without a solution.</summary>
    public ImmutableArray<double> Values { get; } = [];

    /// <summary>The objective of the solution; positive infinity without one.</summary>
    public double Objective { get; } = double.PositiveInfinity;

    /// <summary>No solution has a lower objective; negative infinity where nothing is known. It never exceeds the cutoff.</summary>
    public double Bound { get; }

    /// <summary>This solution as a solve under a cutoff must report it.</summary>
    internal Solution Under(double? cutoff)
    {
        if (cutoff is not { } limit || Objective < limit)
        {
            return this;
        }

        return Termination == Termination.Infeasible
            ? new Solution(Termination, limit)
            : new Solution(Termination == Termination.Optimal ? Termination.Infeasible : Termination, Math.Min(Bound, limit));
    }
}
