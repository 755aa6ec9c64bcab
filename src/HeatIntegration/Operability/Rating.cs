using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>How a given network runs in each period of a problem. Immutable.</summary>
public sealed class Rating
{
    internal Rating(ImmutableArray<PeriodRating> periods, Network network, NetworkCheck? check, double hoursPerYear, StopReason stopReason)
    {
        (Periods, Network, Check, StopReason) = (periods, network, check, stopReason);
        AnnualUtilityCost = periods.Sum(period => period.Cost * period.Hours) / hoursPerYear;
    }

    /// <summary>The periods in the problem's order. Where the run was cut short, only those that it reached.</summary>
    public ImmutableArray<PeriodRating> Periods { get; }

    /// <summary>The given piping and areas, with the loads, shares and bypasses of the operable periods.</summary>
    public Network Network { get; }

    /// <summary>The check of the operable periods, which holds every temperature; null where there is none.</summary>
    public NetworkCheck? Check { get; }

    /// <summary>Whether every period was rated, and found operable.</summary>
    public bool IsOperable => StopReason == StopReason.Completed && Periods.All(period => period.IsOperable);

    /// <summary>What the utilities cost in a year over the rated periods, missed ones included.</summary>
    public double AnnualUtilityCost { get; }

    /// <summary>The hours in a year during which some stream misses its target.</summary>
    public double HoursMissed => Periods.Where(period => !period.IsOperable).Sum(period => period.Hours);

    /// <summary>Completed, unless the time limit or cancellation left periods unrated.</summary>
    public StopReason StopReason { get; }
}
