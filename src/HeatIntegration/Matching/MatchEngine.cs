namespace HeatIntegration.Matching;

/// <summary>What searches for the fewest matches.</summary>
public enum MatchEngine
{
    /// <summary>A search on heat flows finds the answers; combinatorial bounds and a branch and cut of its own prove them.</summary>
    Auto,

    /// <summary>The printed MILP on the solver alone: the baseline. It refuses models of over 400,000 variables.</summary>
    Plain,
}
