using HeatIntegration.Economics;
using HeatIntegration.Operability;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>A given network beside its targets, and where its heat crosses the pinch.</summary>
internal static class DiagnosisTables
{
    /// <summary>Of more periods than this, those that waste the most in a year are shown.</summary>
    private const int MostPeriods = 12;

    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Diagnosis is not { Periods.IsEmpty: false } diagnosis)
        {
            return;
        }

        var worst = diagnosis.Periods.OrderByDescending(period => period.ExcessCost * period.Period.Duration).Take(MostPeriods).ToHashSet();
        PeriodDiagnosis[] shown = [.. diagnosis.Periods.Where(worst.Contains)];
        string which = shown.Length < diagnosis.Periods.Length ? $", in the {Several(shown.Length, "period")} that waste the most" : "";
        new TextTable<Operation>($"Utilities beside the target{which}", [.. shown.SelectMany(Operations)])
            .Text("Period", row => row.Period.Period.Name).Text("Operation", row => row.Name).Utilities(result.Problem, row => row.Loads)
            .Money("Cost a year", row => row.Cost).Money("Over target", row => Math.Round(row.Cost - row.Period.Target.Cost, 2))
            .Print(terminal);
        new TextTable<Crossing>(
            $"Heat across the pinch, {(result.Rating is null ? "as typed" : "at the best operation")}", [.. shown.SelectMany(Crossings)])
            .Text("Period", row => row.Period).Text("Pinch", row => row.Pinch).Text("Where", row => row.Subject)
            .Figure("kW", row => row.Heat).Text("Cause", row => row.Cause)
            .Print(terminal);
        (string Name, UtilityBill? Bill)[] years =
            [("as typed", diagnosis.AsTyped), ("at the best operation", diagnosis.Best), ("at the target", diagnosis.Target)];
        if (years.Where(year => year.Bill is not null).Select(year => $"{Money(year.Bill!.AnnualCost)} {year.Name}").ToList()
            is [_, _, ..] costs)
        {
            terminal.Line();
            terminal.Line($"Utilities for a year: {string.Join("; ", costs)}.");
        }
    }

    private static IEnumerable<Operation> Operations(PeriodDiagnosis period) => new Operation?[]
    {
        period.AsTyped is { } typed ? new(period, "as typed", typed.Utilities, typed.UtilityCost) : null,
        period.Best is { } best ? new(period, best.IsOperable ? "best" : "nearest miss", best.Utilities, best.Cost) : null,
        new(period, "target", period.Target.Utilities, period.Target.Cost),
    }.OfType<Operation>();

    private static IEnumerable<Crossing> Crossings(PeriodDiagnosis period)
    {
        string name = period.Period.Name;
        string pinch = period.Pinch is { } at ? $"{Brief(at.Hot)} / {Brief(at.Cold)}" : "at one end";
        return
        [
            .. period.CrossPinch.Select(part =>
                new Crossing(name, pinch, part.Exchanger ?? part.Stream ?? Nothing, part.Heat, part.Description)),
            .. period.CrossPinch.Take(1).Select(_ => new Crossing(name, pinch, "in all", period.ExcessHeating, "heating over the target")),
            .. from other in period.OtherPinches
               from unit in other.Exchangers
               select new Crossing(name, $"{Brief(other.Hot)} / {Brief(other.Cold)}", unit.Key, unit.Value, "crosses another pinch"),
        ];
    }

    private sealed record Operation(PeriodDiagnosis Period, string Name, IReadOnlyDictionary<string, double> Loads, double Cost);

    private sealed record Crossing(string Period, string Pinch, string Subject, double Heat, string Cause);
}
