using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>The loads, flows and temperatures of a network in one period. Immutable.</summary>
public sealed class PeriodSimulation
{
    internal PeriodSimulation(
        Period period,
        ImmutableArray<ExchangerState> exchangers,
        ImmutableArray<PipeState> pipes,
        ImmutableArray<StreamState> streams,
        ImmutableSortedDictionary<string, double> utilities,
        double utilityCost)
    {
        (Period, Exchangers, Pipes, Streams, Utilities, UtilityCost) = (period, exchangers, pipes, streams, utilities, utilityCost);
    }

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>One for each of the network's exchangers, in the same order.</summary>
    public ImmutableArray<ExchangerState> Exchangers { get; }

    /// <summary>One for each of the network's pipes, in the same order.</summary>
    public ImmutableArray<PipeState> Pipes { get; }

    /// <summary>The process streams that are present, in the order of their names.</summary>
    public ImmutableArray<StreamState> Streams { get; }

    /// <summary>The load in kW of each utility that exists in the period, by name.</summary>
    public ImmutableSortedDictionary<string, double> Utilities { get; }

    /// <summary>What the utilities would cost in a whole year of this period.</summary>
    public double UtilityCost { get; }
}
