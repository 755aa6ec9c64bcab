using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>How a given network runs in each period of a problem. Immutable.</summary>
public sealed class Rating
{
    private readonly Lazy<NetworkCheck?> check;

    internal Rating(Problem problem, ImmutableArray<PeriodRating> periods, Network network, StopReason stopReason)
    {
        (Periods, Network, StopReason) = (periods, network, stopReason);
        IsComplete = periods.Length == problem.Periods.Length;
        AnnualUtilityCost = periods.Sum(period => period.Cost * period.Hours) / problem.HoursPerYear;
        check = new(() => periods.Where(period => period.IsOperable).Select(period => period.Period).ToArray() is { Length: > 0 } operable
            ? NetworkChecker.Check(problem, network, operable)
            : null);
    }

    /// <summary>The periods in the problem's order. Where the run was cut short, only those that it reached.</summary>
    public ImmutableArray<PeriodRating> Periods { get; }

    /// <summary>The given piping and areas, with the loads and shares of every rated period: of its nearest miss, if it misses.</summary>
    public Network Network { get; }

    /// <summary>The check of the operable periods, which holds every temperature; null where there is none. Built on first use.</summary>
    public NetworkCheck? Check => check.Value;

    /// <summary>Whether every period was rated before the time limit or cancellation.</summary>
    public bool IsComplete { get; }

    /// <summary>Whether every period was rated, and found operable.</summary>
    public bool IsOperable => IsComplete && Periods.All(period => period.IsOperable);

    /// <summary>What the utilities cost in a year over the rated periods, missed ones included.</summary>
    public double AnnualUtilityCost { get; }

    /// <summary>The hours in a year during which some stream misses its target.</summary>
    public double HoursMissed => Periods.Where(period => !period.IsOperable).Sum(period => period.Hours);

    /// <summary>Completed, unless the time limit or cancellation left periods unrated, or cut short the search for cheaper ways and for proofs.</summary>
    public StopReason StopReason { get; }

    /// <summary>Each check of the library's own work that failed, and what was done instead. Empty where none did.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>Every rated period, missed or not.</summary>
    internal NetworkSimulation Simulate(Problem problem)
    {
        IEnumerable<Period> missed = Periods.Where(rated => !rated.IsOperable).Select(rated => rated.Period);
        var states = NetworkSimulator.SimulateWhatFlows(problem, Network, missed).Periods
            .Concat(Check?.Simulation.Periods ?? []).ToDictionary(state => state.Period);
        return new(problem, Network, [.. Periods.Select(rated => states[rated.Period])]);
    }
}
