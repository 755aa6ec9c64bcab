using HeatIntegration.Matching;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>The match set, its alternatives and the short periods.</summary>
internal static class MatchTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Matches is not { HasSolution: true } matches)
        {
            return;
        }

        // A network has loads of its own, and may use other pairs.
        if (result.HasNetwork)
        {
            terminal.Line();
        }
        else
        {
            new TextTable<MatchUnit>("Matches", matches.Units)
                .Text("Unit", unit => unit.Name).Text("Hot", unit => unit.Hot).Text("Cold", unit => unit.Cold)
                .Figures([.. result.Problem.Periods.Where(period => !period.IsShort).Select(period => period.Name)], "kW", (unit, period) => unit.Loads.GetValueOrDefault(period))
                .Print(terminal);
        }

        terminal.Line(Verdict(matches) + (result.HasNetwork || matches.IsOptimal ? "" : ResultTables.Ending(matches.StopReason)));
        new TextTable<(int Index, MatchSet Set)>($"Equally good match sets: {matches.Alternatives.Length}", [.. matches.Alternatives.Index()])
            .Count("Set", row => row.Index + 1)
            .Text("Units", row => string.Join(", ", row.Set.Units.Select(unit => $"{unit.Hot}-{unit.Cold}")))
            .Print(terminal);
        new TextTable<ShortPeriodPlan>("Short periods, with those units", result.ShortPeriods)
            .Text("Period", plan => plan.Period.Name)
            .Utilities(result.Problem, plan => plan.Utilities)
            .Money("Cost a year", plan => plan.IsFeasible ? plan.Cost : null)
            .Text("Added units", plan => plan.AddedUnits.IsEmpty ? "none" : string.Join(", ", plan.AddedUnits))
            .Text("", plan => !plan.IsFeasible ? "no plan" : plan.IsOptimal ? "proven" : "not proven")
            .Print(terminal);
    }

    private static string Verdict(MatchResult matches)
    {
        string count = Several(matches.Count, matches.CountRule == CountRule.Pairs ? "pair" : "unit");
        string weighted = matches.WeightedCount == matches.Count ? "" : $", weighted {Brief(matches.WeightedCount)}";
        return $"Fewest matches: {count}{weighted}, {(matches.IsOptimal ? "proven optimal" : $"not proven; the lower bound is {Brief(matches.LowerBound)}")}.";
    }
}
