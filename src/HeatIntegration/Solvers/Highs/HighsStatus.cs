namespace HeatIntegration.Solvers.Highs;

/// <summary>The model statuses that are told apart. Any other is a failure.</summary>
internal enum HighsStatus
{
    Optimal = 7,
    Infeasible = 8,
    UnboundedOrInfeasible = 9,
    Unbounded = 10,
    ObjectiveBound = 11,
    TimeLimit = 13,
    SolutionLimit = 16,
    Interrupt = 17,
}
