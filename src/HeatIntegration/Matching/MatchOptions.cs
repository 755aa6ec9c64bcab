using HeatIntegration.Execution;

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
}
