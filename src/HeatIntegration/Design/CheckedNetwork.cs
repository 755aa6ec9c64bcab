using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design;

/// <summary>A network that a search found, sized as far as the data allow, with the check that it passed.</summary>
internal sealed record CheckedNetwork(NetworkSizing Sizing, NetworkCheck Check)
{
    private const int PeriodsAtOnce = 400;

    /// <summary>Of many periods, the names of those that were worked on; otherwise none.</summary>
    public HashSet<string> ShapingPeriods { get; init; } = [];

    /// <summary>The piping of the candidate from which it was made.</summary>
    public Model.EditablePiping? Piping { get; init; }

    public int Count => Sizing.Network.Exchangers.Length;

    /// <summary>Its annual cost; infinite where it cannot be priced.</summary>
    public double Cost { get; } = NetworkCosting.Price(Check.Simulation)?.TotalAnnualCost ?? double.PositiveInfinity;

    /// <summary>Null where the network fails the check, or where there is a deadline and it passes first.</summary>
    public static CheckedNetwork? Of(Network network, UtilityTargets targets, int threads, Faults faults, Deadline? deadline = null)
    {
        Period[][] parts = [.. targets.Problem.Periods.Chunk(PeriodsAtOnce)];
        NetworkSizing sizing = NetworkSizer.Size(targets.Problem, network, Math.Min(threads, parts.Length));
        var checks = new NetworkCheck?[parts.Length];
        Workers.ForEach(parts.Length, threads, () => part =>
            checks[part] = deadline?.IsOver == true ? null : NetworkChecker.Check(targets.Problem, sizing.Network, parts[part], targets));
        return !checks.Contains(null) && Join([.. checks.OfType<NetworkCheck>()]) is var check && Passes(check, faults)
            ? new(sizing, check)
            : null;
    }

    /// <summary>A search keeps every rule itself, so a network of its own that fails the check is a fault.</summary>
    public static bool Passes(NetworkCheck check, Faults faults)
    {
        if (!check.IsValid)
        {
            faults.Report($"A network that the search found failed the check, and was not used: {check.Violations[0]}");
        }

        return check.IsValid;
    }

    /// <summary>The check of all periods, from those of their parts.</summary>
    private static NetworkCheck Join(NetworkCheck[] parts)
    {
        NetworkSimulation first = parts[0].Simulation;
        var simulation = new NetworkSimulation(first.Problem, first.Network, [.. parts.SelectMany(part => part.Simulation.Periods)]);
        return new(simulation, [.. parts.SelectMany(part => part.Violations).Distinct()], [.. parts.SelectMany(part => part.Comparisons)])
        {
            Targets = parts[0].Targets,
        };
    }
}
