using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Design.Units;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design;

/// <summary>Changes a network that has been designed, where the problem has grown.</summary>
internal static class Redesign
{
    /// <summary>
    /// Makes a network also work, at any utility load, in periods that were added to its problem; null where no way is found.
    /// </summary>
    /// <remarks>The other periods keep their utility loads. The result has loads and shares for every period, and no areas.</remarks>
    public static Network? MakeOperable(
        Problem problem, Network current, HashSet<string> addedPeriods, DesignOptions options, Faults faults, Deadline deadline)
    {
        double LoadOf(Utility utility, Period period) =>
            current.Graphs.ExchangersOf[utility.Name].Sum(exchanger => current.Exchangers[exchanger].LoadIn(period.Name));

        // A piped utility keeps its flow, so in an added period it needs a load at which that period can run.
        IReadOnlyDictionary<string, double> LoadsIn(Period period) => addedPeriods.Contains(period.Name)
            ? UtilityTargeter.Target(problem.WithPeriods([new(period.Name, period.Streams)]), options, deadline).Periods[0].Utilities
            : problem.Utilities.ToDictionary(utility => utility.Name, utility => LoadOf(utility, period));

        var prices = new PriceList(problem);
        PeriodGoal[] goals =
        [
            .. problem.Periods
                .OrderBy(period => addedPeriods.Contains(period.Name))
                .ThenBy(period => period.Name, StringComparer.Ordinal)
                .Select(period => new PeriodGoal(period, LoadsIn(period), prices.YearShareOf(period), addedPeriods.Contains(period.Name))),
        ];
        var table = new StreamTable(problem, goals, options);
        DesignProblem widened = table.For(goals);
        if (NetworkImport.To(current, table, widened, deadline) is not { } start)
        {
            return null;
        }

        return Enumerable.Reverse(new UnitsSearch(widened, null, deadline).Extend(start))
            .Select(NetworkExport.From)
            .FirstOrDefault(network => CheckedNetwork.Passes(NetworkChecker.Check(problem, network), faults));
    }
}
