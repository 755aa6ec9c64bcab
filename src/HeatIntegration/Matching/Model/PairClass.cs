namespace HeatIntegration.Matching;

/// <summary>In how many subnetworks a pair could match, which decides how many binaries it needs.</summary>
public enum PairClass
{
    /// <summary>In at most one subnetwork of every period. One binary serves all periods.</summary>
    A,

    /// <summary>In several subnetworks of exactly one period, the dominant one. One binary for each of those serves all periods.</summary>
    B,

    /// <summary>In several subnetworks of two or more periods. It has a binary for each period and subnetwork.</summary>
    General,
}
