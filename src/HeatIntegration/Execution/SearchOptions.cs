using HeatIntegration.Matching;
using HeatIntegration.Solvers;

namespace HeatIntegration.Execution;

/// <summary>What every long call may spend, and what it solves with.</summary>
public record SearchOptions
{
    private static readonly HighsSolver Included = new();

    /// <summary>How long the call may take before it returns its best so far. 60 s by default; <see cref="Timeout.InfiniteTimeSpan"/> for no limit.</summary>
    public TimeSpan TimeLimit
    {
        get;
        init => field = value == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue
            : value >= TimeSpan.Zero ? value
            : throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "The time limit is negative. Give zero or more.");
    } = TimeSpan.FromSeconds(60);

    /// <summary>How many threads may work at once. One for each processor by default.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(Threads), value, "Give one thread or more.");
    } = Environment.ProcessorCount;

    /// <summary>Seeds every random choice. The same problem, options and seed give the same result, unless the clock cuts the run short.</summary>
    public int Seed { get; init; }

    /// <summary>The back end for linear and mixed-integer programs. The included HiGHS by default.</summary>
    public ISolver Solver
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Solver));
    } = Included;

    /// <summary>The options of a stage that has a choice of engines make this public.</summary>
    internal MatchEngine ChosenEngine
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Give Auto or Plain.");
    }

    /// <summary>A copy with <see cref="TimeLimit"/> set.</summary>
    public SearchOptions WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <summary>A copy with <see cref="Threads"/> set.</summary>
    public SearchOptions WithThreads(int threads) => this with { Threads = threads };

    /// <summary>A copy with <see cref="Seed"/> set.</summary>
    public SearchOptions WithSeed(int seed) => this with { Seed = seed };

    /// <summary>A copy with <see cref="Solver"/> set.</summary>
    public SearchOptions WithSolver(ISolver solver) => this with { Solver = solver };
}
