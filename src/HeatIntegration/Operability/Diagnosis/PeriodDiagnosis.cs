using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>How far a network is from its utility target in one period, and why. Immutable.</summary>
/// <remarks>It is of the result's network: as typed after a check, and at its best operation after a rating.</remarks>
public sealed class PeriodDiagnosis
{
    internal PeriodDiagnosis(NetworkSimulation simulation, PeriodSimulation state, PeriodTarget target, TargetComparison comparison)
    {
        Target = target;
        ExcessCost = comparison.ExcessCost;
        ExcessHeating = simulation.Problem.Utilities.Where(utility => utility.Kind == StreamKind.Hot)
            .Sum(utility => comparison.ExcessLoads.GetValueOrDefault(utility.Name));
        (Pinch, CrossPinch) = simulation.AccountFor(state, target);
        OtherPinches = comparison.PinchCrossings.RemoveAll(other => other.Hot == Pinch?.Hot || other.Exchangers.IsEmpty);
    }

    /// <summary>The period.</summary>
    public Period Period => Target.Period;

    /// <summary>Its least utilities.</summary>
    public PeriodTarget Target { get; }

    /// <summary>How it runs with the loads that were typed; null where there are none.</summary>
    public PeriodSimulation? AsTyped { get; internal init; }

    /// <summary>How it runs at least utility cost; null where that was not found in time, or the network cannot be rated.</summary>
    public PeriodRating? Best { get; internal init; }

    /// <summary>The utility cost less the target, for a whole year of this period.</summary>
    public double ExcessCost { get; }

    /// <summary>The load of all hot utilities less the target, in kW. <see cref="CrossPinch"/> adds up to it.</summary>
    public double ExcessHeating { get; }

    /// <summary>The pinch of <see cref="CrossPinch"/>; null where it lies above all streams or below them.</summary>
    public Pinch? Pinch { get; }

    /// <summary>The causes of the excess heating, the largest first.</summary>
    public ImmutableArray<CrossPinchHeat> CrossPinch { get; }

    /// <summary>The other pinches that an exchanger crosses. Heat across a utility's pinch moves load to a dearer utility.</summary>
    public ImmutableArray<PinchCrossing> OtherPinches { get; }
}
