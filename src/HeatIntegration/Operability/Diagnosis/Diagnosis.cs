using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>A given network's utilities as typed, at its best operation and at the target, and what causes the excess. Immutable.</summary>
public sealed class Diagnosis
{
    /// <param name="diagnosed">The operation whose excess is explained.</param>
    /// <param name="targets">Of the same problem.</param>
    /// <param name="typed">The periods that have typed loads.</param>
    /// <param name="rating">The best operation, if it was sought.</param>
    internal Diagnosis(NetworkSimulation diagnosed, UtilityTargets targets, NetworkSimulation? typed, Rating? rating)
    {
        Problem problem = diagnosed.Problem;
        var targetOf = targets.Periods.ToDictionary(target => target.Period.Name);
        var stateOf = diagnosed.Periods.ToDictionary(state => state.Period.Name);
        var typedOf = typed?.Periods.ToDictionary(state => state.Period.Name);
        var bestOf = rating?.Periods.ToDictionary(period => period.Period.Name);
        Periods =
        [
            .. from comparison in diagnosed.ComparedWith(targets)
               let name = comparison.Period.Name
               select new PeriodDiagnosis(diagnosed, stateOf[name], targetOf[name], comparison)
               {
                   AsTyped = typedOf?.GetValueOrDefault(name),
                   Best = bestOf?.GetValueOrDefault(name),
               },
        ];
        AsTyped = typed?.Periods.Length == problem.Periods.Length ? UtilityBill.Of(typed) : null;
        Best = rating is { IsComplete: true }
            ? UtilityBill.Of(
                problem, rating.Periods.Select(period => (period.Period, (IReadOnlyDictionary<string, double>)period.Utilities)))
            : null;
        Target = targets.IsFeasible ? UtilityBill.Of(targets) : null;
    }

    /// <summary>The periods that have loads and a target, in the problem's order.</summary>
    public ImmutableArray<PeriodDiagnosis> Periods { get; }

    /// <summary>The year with the typed loads; null unless every period has them.</summary>
    public UtilityBill? AsTyped { get; }

    /// <summary>The year at the best operation, with the nearest miss where it misses; null unless every period was rated.</summary>
    public UtilityBill? Best { get; }

    /// <summary>The year at the targets; null unless every period has one.</summary>
    public UtilityBill? Target { get; }
}
