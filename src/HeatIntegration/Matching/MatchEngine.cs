namespace HeatIntegration.Matching;

/// <summary>What searches for the fewest matches.</summary>
public enum MatchEngine
{
    /// <summary>A search on heat flows finds the answers; combinatorial bounds and the solver prove them.</summary>
    Auto,

    /// <summary>The printed MILP on the solver alone: the baseline. On large models it can be slow to notice a cancellation.</summary>
    Plain,
}
