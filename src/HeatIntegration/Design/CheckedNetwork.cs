using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design;

/// <summary>A network that a search found, sized as far as the data allow, with the check that it passed.</summary>
internal sealed record CheckedNetwork(NetworkSizing Sizing, NetworkCheck Check)
{
    /// <summary>Its annual cost; infinite where it cannot be priced.</summary>
    public double Cost { get; } = NetworkCosting.Price(Check.Simulation)?.TotalAnnualCost ?? double.PositiveInfinity;

    /// <summary>Null where the network fails the check.</summary>
    public static CheckedNetwork? Of(Network network, UtilityTargets targets, Faults faults)
    {
        NetworkSizing sizing = NetworkSizer.Size(targets.Problem, network);
        NetworkCheck check = NetworkChecker.Check(targets.Problem, sizing.Network, targets);
        return Passes(check, faults) ? new(sizing, check) : null;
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
}
