using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration;

public sealed partial record SynthesisResult
{
    /// <summary>
    /// From a check or a rating: the network beside its targets, and the heat that crosses the pinch. Built on first use.
    /// </summary>
    public Diagnosis? Diagnosis => LazyDiagnosis?.Value;

    private Lazy<Diagnosis>? LazyDiagnosis { get; init; }

    internal static SynthesisResult From(NetworkCheck check, Rating? best, IEnumerable<string> assumptions)
    {
        NetworkSimulation typed = check.Simulation;
        SynthesisResult result = From(check).Noting(assumptions).Noting(best?.Warnings ?? []);
        string?[] remarks =
        [
            best is null ? null : RatingRemarks.Throttled(typed.Problem, best),
            best?.StopReason is StopReason.TimeLimit or StopReason.Cancelled ? "The search for the best operation was cut short." : null,
        ];
        bool canCompare = check.Targets is not null && typed.Network.PipingFaults.IsEmpty;
        return result.Noting(remarks.OfType<string>()) with
        {
            LazyCost = typed.Periods.Length == typed.Problem.Periods.Length ? result.LazyCost : null,
            LazyDiagnosis = canCompare ? new(() => new(typed, check.Targets!, typed, best)) : null,
        };
    }

    /// <summary>A rating beside the targets, and beside any loads that came with the network.</summary>
    internal static SynthesisResult From(Problem problem, Rating rating, Network given, UtilityTargets? targets)
    {
        Diagnosis Diagnose()
        {
            IEnumerable<Period> typedPeriods = problem.Periods.Where(period => given.HasLoadsIn(period.Name));
            NetworkSimulation typed = NetworkSimulator.SimulateWhatFlows(problem, given.WithSharesFor(problem), typedPeriods);
            return new(rating.Simulate(problem), targets, typed, rating);
        }

        string?[] remarks = [RatingRemarks.ReplacedLoads(given, rating), RatingRemarks.Throttled(problem, rating)];
        SynthesisResult result = From(problem, rating).Noting(remarks.OfType<string>());
        return result with { Targets = targets, LazyDiagnosis = targets is null ? null : new(Diagnose) };
    }
}
