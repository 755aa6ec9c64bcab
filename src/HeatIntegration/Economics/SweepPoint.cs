namespace HeatIntegration.Economics;

/// <summary>The targets at one minimum approach. Every figure is null where the utilities cannot serve the problem at that approach. Immutable.</summary>
public sealed class SweepPoint
{
    internal SweepPoint(double minApproach) => MinApproach = minApproach;

    /// <summary>In kelvin.</summary>
    public double MinApproach { get; }

    /// <summary>Whether every period has a utility target at this approach.</summary>
    public bool IsFeasible => UtilityCost is not null;

    /// <summary>Why it has no annual cost; null where it has one.</summary>
    public string? Message { get; internal init; }

    /// <summary>The load of all hot utilities, in kW, with the periods weighted by duration.</summary>
    public double? HotUtility { get; internal init; }

    /// <summary>The load of all cold utilities, in kW, with the periods weighted by duration.</summary>
    public double? ColdUtility { get; internal init; }

    /// <inheritdoc cref="CostTargets.UtilityCost"/>
    public double? UtilityCost { get; internal init; }

    /// <inheritdoc cref="CostTargets.Units"/>
    public int? Units { get; internal init; }

    /// <inheritdoc cref="CostTargets.Area"/>
    public double? Area { get; internal init; }

    /// <inheritdoc cref="CostTargets.CapitalCost"/>
    public double? CapitalCost { get; internal init; }

    /// <inheritdoc cref="CostTargets.TotalAnnualCost"/>
    public double? TotalAnnualCost => UtilityCost + CapitalCost;
}
