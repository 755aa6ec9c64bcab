using HeatIntegration.Domain;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports;

/// <summary>All that a result says about one period. A part is null where it was not computed.</summary>
internal sealed record PeriodView(Period Period, double Hours, PeriodTarget? Target, ShortPeriodPlan? Plan, PeriodSimulation? Simulation, PeriodRating? Rating)
{
    public string Name => Period.Name;

    /// <summary>The simulation, if the network has loads for this period.</summary>
    public PeriodSimulation? Running => Simulation is { } simulation && simulation.HasFlows() ? simulation : null;

    /// <summary>The utility loads of the last stage that was run.</summary>
    public IReadOnlyDictionary<string, double>? Loads => Latest?.Loads;

    /// <summary>What <see cref="Loads"/> would cost in a whole year.</summary>
    public double? UtilityCost => Latest?.Cost;

    private (IReadOnlyDictionary<string, double> Loads, double Cost)? Latest => this switch
    {
        { Rating: { } rating } => (rating.Utilities, rating.Cost),
        { Running: { } running } => (running.Utilities, running.UtilityCost),
        { Simulation: not null } => null,
        { Plan: { IsFeasible: true } plan } => (plan.Utilities, plan.Cost),
        { Target: { IsFeasible: true } target } => (target.Utilities, target.Cost),
        _ => null,
    };

    public double? LoadOf(Utility utility) => Loads?.Find(utility.Name);
}
