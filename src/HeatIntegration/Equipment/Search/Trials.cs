using HeatIntegration.Equipment.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Equipment.Search;

/// <summary>Prices sets of machines, each set once.</summary>
internal sealed class Trials(Cycle cycle, Offer[] offers, SearchOptions options, Deadline deadline)
{
    private readonly Dictionary<Machine[], double> known = new(new SameMachines());

    public bool IsOver => deadline.IsOver;

    /// <summary>The annual cost with all of them built; infinite where that is not known in time.</summary>
    /// <remarks>The fixed cost counts even for one that stays idle, so that the cost falls as soon as it finds any use.</remarks>
    public double CostOf(Machine[] machines)
    {
        if (!known.TryGetValue(machines, out double cost))
        {
            Schedule? schedule = Run(machines);

            // No fixed cost that is saved may make up for heat that is not served.
            double penalty = schedule is { LacksService: true } ? offers.Sum(offer => offer.AnnualFixed) : 0;
            cost = schedule?.VariableCost + penalty + machines.Sum(machine => machine.Offer.AnnualFixed) ?? double.PositiveInfinity;
            known[machines] = cost;
        }

        return cost;
    }

    public Schedule? Run(Machine[] machines) =>
        deadline.IsOver || !machines.All(machine => machine.CanRun) ? null : CycleProgram.Solve(cycle, machines, options, deadline);

    /// <summary>The first of the cheapest.</summary>
    public Machine[] Cheapest(IEnumerable<Machine[]> sets) => sets.OrderBy(CostOf).First();

    private sealed class SameMachines : IEqualityComparer<Machine[]>
    {
        public bool Equals(Machine[]? one, Machine[]? other) => one!.SequenceEqual(other!);

        public int GetHashCode(Machine[] machines) => machines.Aggregate(0, (hash, machine) => (31 * hash) + machine.GetHashCode());
    }
}
