using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Targeting;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>Utility targets, cost targets and the sweep.</summary>
internal static class TargetTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Targets is { } targets)
        {
            new TextTable<PeriodTarget>("Utility targets", targets.Periods)
                .Text("Period", target => target.Period.IsShort ? $"{target.Period.Name} (short)" : target.Period.Name)
                .Utilities(result.Problem, target => target.Utilities)
                .Money("Cost a year", target => target.IsFeasible ? target.Cost : null)
                .Text($"Pinch, hot/cold {(result.Problem.TemperatureUnit == TemperatureUnit.Kelvin ? "K" : "C")}", Pinches)
                .Print(terminal);
            if (targets.CostOfForbiddenMatches is { } extra)
            {
                terminal.Line($"The forbidden matches add {(extra > 0 ? $"{Money(extra)} a year" : "nothing")} to the utility target.");
            }

            if (targets.IsFeasible && !result.HasNetwork)
            {
                PrintBill("A year at the targets", UtilityBill.Of(targets), terminal);
            }
        }

        if (result.CostTargets is { Area: { } area } costs)
        {
            double machines = result.Equipment?.AnnualElectricityCost + result.Equipment?.AnnualCapitalCost ?? 0;
            string total = costs.TotalAnnualCost + machines is { } cost ? $", {Money(cost)} a year in all" : "";
            terminal.Line($"Estimate before design: {Several(costs.Units, "unit")}, {Brief(area)} m2{total}.");
        }

        if (result.Sweep is { } sweep)
        {
            Print(sweep, terminal);
        }
    }

    /// <summary>A column for each utility, however many there are.</summary>
    public static TextTable<TRow> Utilities<TRow>(this TextTable<TRow> table, Problem problem, Func<TRow, IReadOnlyDictionary<string, double>> loads) =>
        problem.Utilities.Aggregate(table, (wider, utility) => wider.Figure($"{utility.Name}, kW", row => loads(row).TryGetValue(utility.Name, out double load) ? load : null));

    public static void PrintBill(string title, UtilityBill bill, Terminal terminal)
    {
        UtilityUse[] used = [.. bill.Utilities.Where(use => use.Energy > 0)];
        UtilityUse total = new("In all", 0, bill.AnnualCost, bill.Emissions);
        var table = new TextTable<UtilityUse>(title, used.Length > 1 ? [.. used, total] : used)
            .Text("Utility", use => use.Name).Money("MWh", use => use == total ? null : use.Energy).Money("Cost", use => use.AnnualCost);
        (bill.Emissions is null ? table : table.Money("CO2, t", use => use.Emissions)).Print(terminal);
    }

    private static string Pinches(PeriodTarget target)
    {
        var process = target.ProcessPinches;
        string Kind(Pinch pinch) => !process.Contains(pinch) ? " (utility)" : target.Pinches.Contains(pinch) ? "" : " (process, crossed)";
        IEnumerable<string> pinches = target.Pinches.Union(process).OrderByDescending(pinch => pinch.Hot)
            .Select(pinch => $"{Brief(pinch.Hot)}/{Brief(pinch.Cold)}{Kind(pinch)}");
        return target.IsFeasible ? string.Join(", ", pinches.DefaultIfEmpty("none")) : "no target";
    }

    private static void Print(SweepResult sweep, Terminal terminal)
    {
        new TextTable<SweepPoint>("Targets against the minimum approach", sweep.Points)
            .Figure("Approach, K", point => point.MinApproach)
            .Figure("Hot, kW", point => point.HotUtility)
            .Figure("Cold, kW", point => point.ColdUtility)
            .Money("Utility cost", point => point.UtilityCost)
            .Count("Units", point => point.Units)
            .Figure("Area, m2", point => point.Area)
            .Money("Annual cost", point => point.TotalAnnualCost)
            .Text("", point => point == sweep.Best ? "best" : point.IsFeasible ? "" : "no answer")
            .Print(terminal);
        if (sweep.Points.FirstOrDefault(point => !point.IsFeasible) is { Message: { } why } failed && why != sweep.Message)
        {
            terminal.Paragraph($"No answer at {Brief(failed.MinApproach)} K. {why.Split('\n')[0]}");
        }

        string best = sweep.Best is { TotalAnnualCost: { } cost } point
            ? $"Least annual cost: {Money(cost)}, at {Brief(point.MinApproach)} K."
            : "No approach has an annual cost.";
        terminal.Line(best + ResultTables.Ending(sweep.StopReason));
    }
}
