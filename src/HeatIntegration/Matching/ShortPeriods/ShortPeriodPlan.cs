using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>How a short period runs on the units of the other periods, with heaters and coolers added where they lower its cost. Immutable.</summary>
public sealed class ShortPeriodPlan
{
    private readonly PeriodTarget operation;

    internal ShortPeriodPlan(PeriodTarget operation) => this.operation = operation;

    /// <summary>The period.</summary>
    public Period Period => operation.Period;

    /// <summary>Whether a way to run it was found and checked. If not, <see cref="Message"/> says why, and it has no loads.</summary>
    public bool IsFeasible => operation.IsFeasible;

    /// <summary>Why it has no plan, and what to do; null where it has one.</summary>
    public string? Message => operation.Message;

    /// <summary>Whether it is proven that no plan costs less, and that the short periods together cannot reach their costs with fewer added units.</summary>
    public bool IsOptimal { get; internal init; }

    /// <summary>The cost of its utilities for a year, were it to last all year. Never below its utility target.</summary>
    public double Cost => operation.Cost;

    /// <inheritdoc cref="PeriodTarget.Utilities"/>
    public ImmutableSortedDictionary<string, double> Utilities => operation.Utilities;

    /// <inheritdoc cref="PeriodTarget.Outlets"/>
    public ImmutableSortedDictionary<string, double> Outlets => operation.Outlets;

    /// <summary>The heaters and coolers that it uses and the match set lacks, in the order of their names. Short periods that list the same pair share that unit.</summary>
    public ImmutableArray<StreamPair> AddedUnits { get; internal init; } = [];

    /// <summary>Says so where it is unproven, or was not found, for want of a solver.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The checked heat flows. Their subnetworks are those of the period's utility target, though here heat may cross its pinches.</summary>
    internal ImmutableArray<IntervalFlow> Flows { get; init; } = [];

    /// <summary>The intervals that <see cref="Flows"/> refer to. Every utility of the period bounds one, whether it has a load or not.</summary>
    internal ImmutableArray<TemperatureInterval> Intervals { get; init; } = [];

    /// <inheritdoc cref="PeriodTarget.ProcessStreams"/>
    internal ImmutableArray<Stream> ProcessStreams => operation.ProcessStreams;

    /// <inheritdoc cref="PeriodTarget.UtilityStreams"/>
    internal IEnumerable<Stream> UtilityStreams => operation.UtilityStreams;
}
