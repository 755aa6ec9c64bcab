namespace HeatIntegration.Solvers;

/// <summary>Limits and hints for one solve. By default there is no limit, and the solve runs to a proof.</summary>
public sealed record SolveSettings
{
    /// <summary>How long the solve may take.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.MaxValue;

    /// <summary>A value for every variable, from which a mixed-integer search may start. One that is not feasible does no harm.</summary>
    public IReadOnlyList<double>? Start { get; init; }

    /// <summary>How many branch-and-bound nodes may be searched. Unlike a time limit, it stops every run at the same place. A back end that has none ignores it.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>Only solutions with a lower objective count. Where there is none, the solve ends <see cref="Termination.Infeasible"/>.</summary>
    public double? Cutoff { get; init; }

    /// <summary>A solution this close to the bound, as a share of its objective, is optimal.</summary>
    public double RelativeGap { get; init; }

    /// <summary>A solution this close to the bound is optimal.</summary>
    public double AbsoluteGap { get; init; } = 1e-6;

    /// <summary>Seeds the solver's random choices.</summary>
    public int Seed { get; init; }

    /// <summary>Whether "infeasible" must be confirmed before it is returned. A heuristic that proves nothing by it can save that time.</summary>
    public bool ConfirmInfeasible { get; init; } = true;

    internal static SolveSettings Default { get; } = new();

    /// <summary>A copy with <see cref="TimeLimit"/> set.</summary>
    public SolveSettings WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <summary>A copy with <see cref="Start"/> set.</summary>
    public SolveSettings WithStart(IReadOnlyList<double>? start) => this with { Start = start };

    /// <summary>A copy with <see cref="NodeLimit"/> set.</summary>
    public SolveSettings WithNodeLimit(long? nodeLimit) => this with { NodeLimit = nodeLimit };

    /// <summary>A copy with <see cref="Cutoff"/> set.</summary>
    public SolveSettings WithCutoff(double? cutoff) => this with { Cutoff = cutoff };

    /// <summary>A copy with <see cref="RelativeGap"/> set.</summary>
    public SolveSettings WithRelativeGap(double relativeGap) => this with { RelativeGap = relativeGap };

    /// <summary>A copy with <see cref="AbsoluteGap"/> set.</summary>
    public SolveSettings WithAbsoluteGap(double absoluteGap) => this with { AbsoluteGap = absoluteGap };

    /// <summary>A copy with <see cref="Seed"/> set.</summary>
    public SolveSettings WithSeed(int seed) => this with { Seed = seed };

    /// <summary>A copy with <see cref="ConfirmInfeasible"/> set.</summary>
    public SolveSettings WithConfirmInfeasible(bool confirmInfeasible) => this with { ConfirmInfeasible = confirmInfeasible };
}
