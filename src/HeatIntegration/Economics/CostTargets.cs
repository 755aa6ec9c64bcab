using System.Collections.Immutable;

namespace HeatIntegration.Economics;

/// <summary>What one network for all periods can be expected to need and cost, before any is designed. These are estimates, not bounds. Immutable.</summary>
/// <remarks>Short periods earn no exchangers, so they count towards the utility cost only.</remarks>
public sealed class CostTargets
{
    internal CostTargets()
    {
    }

    /// <summary>One for each period, in the problem's order.</summary>
    public ImmutableArray<PeriodCostTarget> Periods { get; internal init; }

    /// <summary>The most units that any period needs.</summary>
    public int Units { get; internal init; }

    /// <summary>The largest area that any period needs, in m2; null where one of those is unknown.</summary>
    public double? Area { get; internal init; }

    /// <summary>The cost of the utilities for a year, with the periods weighted by duration.</summary>
    public double UtilityCost { get; internal init; }

    /// <summary>The annual cost of the units, with the area shared equally; null without an area or a cost law.</summary>
    public double? CapitalCost { get; internal init; }

    /// <summary>The utility cost plus the capital cost.</summary>
    public double? TotalAnnualCost => UtilityCost + CapitalCost;

    /// <summary>The cost data that these targets lack, as in <see cref="Domain.CostData.Missing(Domain.Problem)"/>. A utility with no load needs none.</summary>
    public ImmutableArray<string> MissingData { get; internal init; }

    /// <summary>Why there is no annual cost, and what to do; null where there is one.</summary>
    public string? Message { get; internal init; }
}
