namespace HeatIntegration.Matching;

/// <summary>The size of the MILP for fewest units.</summary>
/// <param name="Binaries">The variables that switch matches.</param>
/// <param name="ContinuousVariables">The loads, the residuals and the unit counts of general pairs.</param>
/// <param name="Rows">The constraints.</param>
/// <param name="Nonzeros">The terms of all constraints.</param>
public readonly record struct MatchModelSize(long Binaries, long ContinuousVariables, long Rows, long Nonzeros);
