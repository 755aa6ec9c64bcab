using HeatIntegration.Domain;

namespace HeatIntegration.Economics;

/// <summary>What a network for one period alone can be expected to need and cost, were the period to last all year. Immutable.</summary>
public sealed class PeriodCostTarget
{
    internal PeriodCostTarget(Period period, int units, double? area, double utilityCost, double? capitalCost) =>
        (Period, Units, Area, UtilityCost, CapitalCost) = (period, units, area, utilityCost, capitalCost);

    /// <summary>The period.</summary>
    public Period Period { get; }

    /// <summary>One fewer than the streams and utilities of each subnetwork, added up.</summary>
    public int Units { get; }

    /// <summary>In m2, from the composite curves, with Ft; null where a film coefficient is missing or the curves touch.</summary>
    public double? Area { get; }

    /// <summary>The cost of its utilities for a year.</summary>
    public double UtilityCost { get; }

    /// <summary>The annual cost of the units, with the area shared equally; null without an area or a cost law.</summary>
    public double? CapitalCost { get; }

    /// <summary>The utility cost plus the capital cost.</summary>
    public double? TotalAnnualCost => UtilityCost + CapitalCost;

    /// <summary>Null where the problem has no types of exchanger, or there is no area.</summary>
    internal TypeMix? Mix { get; init; }
}
