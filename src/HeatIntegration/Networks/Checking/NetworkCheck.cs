using System.Collections.Immutable;
using HeatIntegration.Networks.Checking;
using HeatIntegration.Targeting;

namespace HeatIntegration.Networks;

/// <summary>The verdict on a network, with the simulation on which it rests. Immutable.</summary>
public sealed class NetworkCheck
{
    private readonly Lazy<ImmutableArray<Caution>> cautions;

    internal NetworkCheck(NetworkSimulation simulation, ImmutableArray<Violation> violations, ImmutableArray<TargetComparison> comparisons)
    {
        (Simulation, Violations, Comparisons) = (simulation, violations, comparisons);
        cautions = new(() => new CautionFinder(simulation).Find());
    }

    /// <summary>Whether it works as stated in every period. It may still use more utility than the targets.</summary>
    public bool IsValid => Violations.IsEmpty;

    /// <summary>Every rule that it breaks.</summary>
    public ImmutableArray<Violation> Violations { get; }

    /// <summary>What breaks no rule, but may be hard to build or to run.</summary>
    public ImmutableArray<Caution> Cautions => cautions.Value;

    /// <summary>Its loads, flows and temperatures.</summary>
    public NetworkSimulation Simulation { get; }

    /// <summary>How each period that has a utility target compares with it; empty where the check was given no targets.</summary>
    public ImmutableArray<TargetComparison> Comparisons { get; }

    /// <summary>Whether no period costs more than its target, short periods aside; null where the check was given no targets.</summary>
    public bool? MeetsTargets => Comparisons.IsEmpty ? null : Comparisons.All(comparison => comparison.Period.IsShort || comparison.MeetsTarget);

    /// <summary>The targets that it was given, which a report needs for pinches and curves.</summary>
    internal UtilityTargets? Targets { get; init; }
}
