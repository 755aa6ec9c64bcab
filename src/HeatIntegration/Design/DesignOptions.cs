using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Networks;

/// <summary>How to search for a network.</summary>
public sealed record DesignOptions : SearchOptions
{
    /// <summary>What to make least. The default is <see cref="DesignObjective.Units"/>.</summary>
    public DesignObjective Objective
    {
        get;
        init => field = Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Objective), value, "Give Units or Cost.");
    }

    /// <summary>
    /// The most branches into which a stream may split at one place: 1 for no splits, null for any number. A limit may cost utility.
    /// </summary>
    public int? MaxBranches
    {
        get;
        init => field = value is null or >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxBranches), value, "Give one branch or more.");
    }

    /// <summary>
    /// Whether every heater and cooler must take its utility from supply to target, so that no utility is piped in series.
    /// </summary>
    public bool ParallelUtilities { get; init; }

    /// <summary>The most other networks to return, each the cheapest found for a smaller number of exchangers. None by default.</summary>
    public int Designs
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Designs), value, "Give zero or more.");
    }

    /// <summary>Scales the work that may gain nothing before a search gives up.</summary>
    internal double Effort { get; init; } = 1;

    /// <inheritdoc cref="SearchOptions.WithTimeLimit"/>
    public new DesignOptions WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <inheritdoc cref="SearchOptions.WithThreads"/>
    public new DesignOptions WithThreads(int threads) => this with { Threads = threads };

    /// <inheritdoc cref="SearchOptions.WithSeed"/>
    public new DesignOptions WithSeed(int seed) => this with { Seed = seed };

    /// <inheritdoc cref="SearchOptions.WithSolver"/>
    public new DesignOptions WithSolver(ISolver solver) => this with { Solver = solver };

    /// <summary>A copy with <see cref="Objective"/> set.</summary>
    public DesignOptions WithObjective(DesignObjective objective) => this with { Objective = objective };

    /// <summary>A copy with <see cref="MaxBranches"/> set.</summary>
    public DesignOptions WithMaxBranches(int? maxBranches) => this with { MaxBranches = maxBranches };

    /// <summary>A copy with <see cref="ParallelUtilities"/> set.</summary>
    public DesignOptions WithParallelUtilities(bool parallelUtilities) => this with { ParallelUtilities = parallelUtilities };

    /// <summary>A copy with <see cref="Designs"/> set.</summary>
    public DesignOptions WithDesigns(int designs) => this with { Designs = designs };
}
