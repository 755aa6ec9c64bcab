using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Economics;

/// <summary>Prices a network: utilities weighted by the periods' durations, plus each exchanger at its installed area.</summary>
public static class NetworkCosting
{
    /// <summary>The annual cost of a simulated network; null where <see cref="MissingData"/> lists anything.</summary>
    public static NetworkCost? Price(NetworkSimulation simulation)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        Problem problem = simulation.Problem;
        var prices = new PriceList(problem);
        if (prices.Exchangers is null || !simulation.Network.IsSized)
        {
            return null;
        }

        double Weight(PeriodSimulation state) => prices.YearShareOf(state.Period);
        double MeanLoad(string utility) => simulation.Periods.Sum(state => Weight(state) * state.Utilities.GetValueOrDefault(utility));
        PeriodCharge ChargeIn(PeriodSimulation state) =>
            new(state.Period.Name, Weight(state) * problem.HoursPerYear, Weight(state) * state.UtilityCost);

        return new(
            [.. simulation.Network.Exchangers.Select(exchanger => ChargeFor(exchanger, prices.LawFor(exchanger.TypeIn(problem))!))],
            [.. UtilityBill.Of(simulation).Utilities.Select(use => new UtilityCharge(use.Name, MeanLoad(use.Name), use.AnnualCost))],
            [.. simulation.Periods.Select(ChargeIn)])
        {
            AnnualSplitCost = prices.Split * simulation.Network.Splits,
        };
    }

    /// <summary>What must still be given before a network can be priced; empty where it can be.</summary>
    public static ImmutableArray<string> MissingData(Problem problem, Network network)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        string[] unsized = [.. network.Exchangers.Where(exchanger => exchanger.Area is null).Select(exchanger => $"'{exchanger.Name}'")];
        string?[] missing =
        [
            problem.ExchangerCost is null ? "the exchanger cost law" : null,
            unsized.Length > 0 ? $"the area of {string.Join(", ", unsized)}" : null,
        ];
        return [.. missing.OfType<string>()];
    }

    private static ExchangerCharge ChargeFor(Exchanger exchanger, CapitalLaw law) =>
        new(exchanger.Name, exchanger.Area!.Value, law.CostOf(exchanger.Area.Value, exchanger.Shells, exchanger.LargestLoad));
}
