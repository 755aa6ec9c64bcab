using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Economics;

/// <summary>A year's utilities in MWh, money and tonnes of CO2. It needs no areas and no cost law. Immutable.</summary>
public sealed class UtilityBill
{
    private const double KilowattsPerMegawatt = 1000;

    private UtilityBill(Problem problem, IEnumerable<(Period Period, IReadOnlyDictionary<string, double> Loads)> periods)
    {
        var prices = new PriceList(problem);
        double? none = problem.HasEmissions ? 0 : null;
        var uses = problem.Utilities.ToDictionary(utility => utility.Name, utility => new UtilityUse(utility.Name, 0, 0, none));
        foreach ((Period period, IReadOnlyDictionary<string, double> loads) in periods)
        {
            double share = prices.YearShareOf(period);
            foreach (Utility utility in problem.UtilitiesIn(period))
            {
                double load = loads.GetValueOrDefault(utility.Name);
                double kilowattHours = load * share * problem.HoursPerYear;
                UtilityUse sum = uses[utility.Name];
                uses[utility.Name] = sum with
                {
                    Energy = sum.Energy + (kilowattHours / KilowattsPerMegawatt),
                    AnnualCost = sum.AnnualCost + (load * PriceList.PriceOf(utility, share)),
                    Emissions = sum.Emissions + (kilowattHours * (utility.Emissions ?? 0) * Problem.TonnesPerKilowattHour),
                };
            }
        }

        Utilities = [.. uses.Values.OrderBy(use => use.Name, StringComparer.Ordinal)];
        Emissions = none + Utilities.Sum(use => use.Emissions);
    }

    /// <summary>One for each utility, in the order of their names.</summary>
    public ImmutableArray<UtilityUse> Utilities { get; }

    /// <summary>The cost of them all, with their carbon.</summary>
    public double AnnualCost => Utilities.Sum(use => use.AnnualCost);

    /// <summary>In tonnes of CO2 a year; null where no utility states its emissions.</summary>
    public double? Emissions { get; }

    /// <summary>The bill for any loads, such as those of a rating.</summary>
    /// <param name="problem">Gives the hours, the prices and the emissions.</param>
    /// <param name="periods">Some of its periods, each with its loads in kW by utility name.</param>
    public static UtilityBill Of(Problem problem, IEnumerable<(Period Period, IReadOnlyDictionary<string, double> Loads)> periods)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(periods);
        return new(problem, periods);
    }

    /// <summary>The bill at the utility targets. A period that has none adds nothing.</summary>
    public static UtilityBill Of(UtilityTargets targets)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return new(
            targets.Problem, targets.Periods.Select(target => (target.Period, (IReadOnlyDictionary<string, double>)target.Utilities)));
    }

    /// <summary>The bill of a network, over the periods that were simulated.</summary>
    public static UtilityBill Of(NetworkSimulation simulation)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        return new(
            simulation.Problem, simulation.Periods.Select(state => (state.Period, (IReadOnlyDictionary<string, double>)state.Utilities)));
    }
}
