using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports;

/// <summary>All that a result says about one period. A part is null where it was not computed.</summary>
internal sealed record PeriodView(Period Period, double Hours, PeriodTarget? Target, PeriodSimulation? Simulation, PeriodRating? Rating)
{
    public string Name => Period.Name;

    /// <summary>The simulation, if the network has loads for this period.</summary>
    public PeriodSimulation? Running => Simulation is { } simulation && simulation.HasFlows() ? simulation : null;

    /// <summary>The utility loads of the last stage that was run.</summary>
    public IReadOnlyDictionary<string, double>? Loads => Rating?.Utilities ?? Running?.Utilities ?? (Target is { IsFeasible: true } ? Target.Utilities : null);

    /// <summary>What <see cref="Loads"/> would cost in a whole year.</summary>
    public double? UtilityCost => Rating?.Cost ?? Running?.UtilityCost ?? (Target is { IsFeasible: true } ? Target.Cost : null);

    public double? LoadOf(Utility utility) => Loads is { } loads && loads.TryGetValue(utility.Name, out double load) ? load : null;
}
