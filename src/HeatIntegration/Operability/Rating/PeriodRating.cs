using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Operability;

/// <summary>How a given network runs in one period. Immutable.</summary>
public sealed class PeriodRating
{
    internal PeriodRating(Period period, double hours, double cost, ImmutableSortedDictionary<string, double> utilities, ImmutableArray<Miss> misses, bool isProven) =>
        (Period, Hours, Cost, Utilities, Misses, IsProven) = (period, hours, cost, utilities, misses, isProven);

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>Its hours in a year.</summary>
    public double Hours { get; }

    /// <summary>Whether loads, splits and bypasses were found, and checked, that bring every stream to its target.</summary>
    public bool IsOperable => Misses.IsEmpty;

    /// <summary>Where it is operable, whether no way of running costs less; where it is not, whether no way of running meets every target.</summary>
    public bool IsProven { get; }

    /// <summary>The cost of its utilities for a year, were it to last all year. Where it is not operable, the cost of the nearest miss.</summary>
    public double Cost { get; }

    /// <summary>The load, in kW, of each utility that exists in the period, by name.</summary>
    public ImmutableSortedDictionary<string, double> Utilities { get; }

    /// <summary>The streams that miss their targets in the nearest miss found, in the order of their names.</summary>
    public ImmutableArray<Miss> Misses { get; }
}
