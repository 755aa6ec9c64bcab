namespace HeatIntegration.Matching;

/// <summary>What finds the utility targets and searches for the fewest matches.</summary>
public enum MatchEngine
{
    /// <summary>
    /// The library's own: a small simplex for the targets, a search on heat flows for matches, a branch and cut for proofs.
    /// </summary>
    Auto,

    /// <summary>The printed LP and MILP on the solver alone: the baseline. It refuses models of over 400,000 variables.</summary>
    Plain,
}
