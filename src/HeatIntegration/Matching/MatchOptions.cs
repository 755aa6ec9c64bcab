using HeatIntegration.Execution;
using HeatIntegration.Solvers;

namespace HeatIntegration.Matching;

/// <summary>How to search for the fewest matches.</summary>
public sealed record MatchOptions : SearchOptions
{
    /// <summary>How matches are counted. The default is <see cref="CountRule.Units"/>.</summary>
    public CountRule CountRule
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(CountRule), value, "Give Units or Pairs.");
    }

    /// <summary>What searches. The default is <see cref="MatchEngine.Auto"/>.</summary>
    public MatchEngine Engine { get => ChosenEngine; init => ChosenEngine = value; }

    /// <summary>The most match sets to list in <see cref="MatchResult.Alternatives"/>. The default is none.</summary>
    public int Alternatives
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Alternatives), value, "Give zero or more.");
    }

    /// <summary>
    /// Scales the work that may gain nothing before the search gives up. Below 1, as for a stage that only needs a good start,
    /// large problems stall too, and no more than that work is spent on a proof.
    /// </summary>
    internal double Effort { get; init; } = 1;

    /// <inheritdoc cref="SearchOptions.WithTimeLimit"/>
    public new MatchOptions WithTimeLimit(TimeSpan timeLimit) => this with { TimeLimit = timeLimit };

    /// <inheritdoc cref="SearchOptions.WithThreads"/>
    public new MatchOptions WithThreads(int threads) => this with { Threads = threads };

    /// <inheritdoc cref="SearchOptions.WithSeed"/>
    public new MatchOptions WithSeed(int seed) => this with { Seed = seed };

    /// <inheritdoc cref="SearchOptions.WithSolver"/>
    public new MatchOptions WithSolver(ISolver solver) => this with { Solver = solver };

    /// <summary>A copy with <see cref="CountRule"/> set.</summary>
    public MatchOptions WithCountRule(CountRule countRule) => this with { CountRule = countRule };

    /// <summary>A copy with <see cref="Engine"/> set.</summary>
    public MatchOptions WithEngine(MatchEngine engine) => this with { Engine = engine };

    /// <summary>A copy with <see cref="Alternatives"/> set.</summary>
    public MatchOptions WithAlternatives(int alternatives) => this with { Alternatives = alternatives };
}
