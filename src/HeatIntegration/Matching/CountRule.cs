namespace HeatIntegration.Matching;

/// <summary>How matches are counted.</summary>
public enum CountRule
{
    /// <summary>A pair needs a unit for each subnetwork in which it matches, in the period where those are most.</summary>
    Units,

    /// <summary>A pair counts once, however many subnetworks it matches in. Published benchmarks count this way.</summary>
    Pairs,
}
