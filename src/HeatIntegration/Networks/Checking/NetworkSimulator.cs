using HeatIntegration.Domain;
using HeatIntegration.Networks.Checking;

namespace HeatIntegration.Networks;

/// <summary>Works out a network's temperatures from its pipes, shares and loads alone.</summary>
public static class NetworkSimulator
{
    /// <summary>Simulates every period. It does not judge the result: <see cref="NetworkChecker"/> does.</summary>
    /// <exception cref="ProblemException">The piping is malformed. The message names each such pipe.</exception>
    public static NetworkSimulation Simulate(Problem problem, Network network)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        problem.RequireExpanded("a simulation");
        network.RequireWellFormed();
        return SimulateWhatFlows(problem, network.ResolvedFor(problem), problem.Periods);
    }

    /// <summary>Follows each stream as far as its piping allows, malformed or not.</summary>
    internal static NetworkSimulation SimulateWhatFlows(Problem problem, Network network, IEnumerable<Period> periods) =>
        new(problem, network, [.. periods.Select(period => new PeriodSimulator(problem, network, period).Run())]);
}
