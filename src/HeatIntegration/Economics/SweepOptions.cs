using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Economics;

/// <summary>Which minimum approaches a sweep tries.</summary>
public sealed record SweepOptions : SearchOptions
{
    /// <summary>In kelvin. Where empty, as by default, the sweep tries the problem's own and 33 others from 0.5 to 50 K, and goes on past an end that is cheapest.</summary>
    public ImmutableArray<double> Approaches
    {
        get;
        init => field = value.IsDefault ? []
            : value.All(approach => double.IsFinite(approach) && approach >= 0) ? value
            : throw new ArgumentOutOfRangeException(nameof(Approaches), "An approach is negative or not finite. Give each in kelvin, zero or more.");
    } = [];

    /// <inheritdoc cref="SearchOptions.WithTimeLimit"/>
    public new SweepOptions WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <inheritdoc cref="SearchOptions.WithThreads"/>
    public new SweepOptions WithThreads(int threads) => this with { Threads = threads };

    /// <inheritdoc cref="SearchOptions.WithSeed"/>
    public new SweepOptions WithSeed(int seed) => this with { Seed = seed };

    /// <inheritdoc cref="SearchOptions.WithSolver"/>
    public new SweepOptions WithSolver(ISolver solver) => this with { Solver = solver };

    /// <summary>A copy with <see cref="Approaches"/> set.</summary>
    public SweepOptions WithApproaches(params double[] approaches) =>
        this with { Approaches = [.. approaches ?? throw new ArgumentNullException(nameof(approaches))] };
}
