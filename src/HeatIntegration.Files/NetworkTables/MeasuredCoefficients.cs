using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Gives an exchanger with an area and measured temperatures the U at which it passes its duty.</summary>
/// <remarks>The temperatures are those that follow from the settled duties, so that the network then runs as it was measured.</remarks>
internal static class MeasuredCoefficients
{
    /// <summary>The rows are the network's exchangers, in their order.</summary>
    public static Network Infer(Network network, List<ExchangerRow> rows, Problem problem, ProblemNames names, Findings findings)
    {
        static bool IsMeasured(ExchangerRow row, string period) => row.Sides.Any(side => side.IsMeasuredIn(period));
        ExchangerRow[] wanting = [.. rows.Where(row => row is { Area: > 0, Coefficient: null })];
        Period[] periods = [.. problem.Periods.Where(period => wanting.Any(row => IsMeasured(row, period.Name)))];
        if (periods.Length == 0)
        {
            return network;
        }

        // Heat pumps and stores that are only on offer play no part in a plant as it runs.
        var builder = new ProblemBuilder(problem.MinApproach, problem.TemperatureUnit);
        Problem offered = problem.HasEquipment ? PlantAsItRuns(problem, builder) : problem;
        NetworkSimulation simulation = NetworkSimulator.Simulate(offered.WithPeriods(periods), network.WithSharesFor(problem));
        List<string> inferred = [];
        Exchanger WithInferred(Exchanger unit, int index)
        {
            ExchangerRow row = rows[index];
            ExchangerState[] states =
            [
                .. simulation.Periods.Where(state => wanting.Contains(row) && IsMeasured(row, state.Period.Name))
                    .Select(state => state.Exchangers[index]).Where(state => !state.IsIdle),
            ];
            if (states.Any(state => !(state.LogMean * state.Ft > 0)))
            {
                string cause = "at the duties found, its temperatures cross or its shells cannot reach them";
                findings.Warn(row.Place, $"no U follows for {Findings.Quote(row.Name)}: {cause}. Check the readings, or give its U.");
                return unit;
            }

            double?[] found = [.. states.Select(state => state.Load / (row.Area * state.LogMean * state.Ft))];

            // What is turned down or bypassed shows only that its U is at least so much.
            bool canIdle = row.BypassSide is not null || row.Sides.Any(side => names.IsUtility(side.Stream));
            if (found.Max() is not { } most || (canIdle && states.Min(state => state.HeatTransferCoefficient) >= most))
            {
                return unit;
            }

            string least = found.Min() < 0.9 * most ? Invariant($" (the most of any period; the least is {found.Min():G3})") : "";
            inferred.Add(Invariant($"{Findings.Quote(row.Name)} {most:G3}{least}"));
            return unit.WithOverallCoefficient(most);
        }

        var result = new Network(network.Exchangers.Select(WithInferred), network.Pipes);
        if (inferred.Count > 0)
        {
            findings.Warn("", $"U follows from the measured temperatures, in kW/(m2 K): {string.Join(", ", inferred)}.");
        }

        return result;
    }

    private static Problem PlantAsItRuns(Problem problem, ProblemBuilder builder)
    {
        problem.Periods.ToList().ForEach(period => builder.Add(period));
        problem.Utilities.ToList().ForEach(utility => builder.Add(utility));
        problem.ExchangerTypes.ToList().ForEach(type => builder.Add(type));
        return builder.Build();
    }
}
