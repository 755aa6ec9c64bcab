using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>The temperatures that follow from a network's loads and shares, in every period of a problem. Immutable.</summary>
public sealed class NetworkSimulation
{
    internal NetworkSimulation(Problem problem, Network network, ImmutableArray<PeriodSimulation> periods) =>
        (Problem, Network, Periods) = (problem, network, periods);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>One for each of the problem's periods, in the same order. A rating leaves out those that are not operable.</summary>
    public ImmutableArray<PeriodSimulation> Periods { get; }
}
