using HeatIntegration.Domain;
using HeatIntegration.Operability;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables that set a given network beside its targets.</summary>
internal static class DiagnosisTables
{
    public static Table Comparison(Problem problem, IEnumerable<PeriodDiagnosis> periods) =>
        Table.Of("Beside the target", periods.SelectMany(Operations))
            .Text("Period", row => row.Period.Period.Name).Text("Operation", row => row.Name)
            .Loads(problem.Utilities, utility => utility.Name, (row, utility) => row.Loads.Find(utility.Name))
            .Money("Utility cost", row => row.Cost)
            .Money("Over the target", row => Math.Round(row.Cost - row.Period.Target.Cost, 2));

    public static Table Crossings(Problem problem, IEnumerable<PeriodDiagnosis> periods) =>
        Table.Of("Heat across the pinch", periods.SelectMany(CrossingsOf))
            .Text("Period", row => row.Period)
            .Temperature("Pinch, hot", Figures.DegreesOf(problem), row => row.Pinch?.Hot)
            .Temperature("Pinch, cold", Figures.DegreesOf(problem), row => row.Pinch?.Cold)
            .Text("Where", row => row.Subject).Number("Heat", "kW", row => row.Heat).Text("Cause", row => row.Cause);

    private static IEnumerable<Operation> Operations(PeriodDiagnosis period) => new Operation?[]
    {
        period.AsTyped is { } typed ? new(period, "as typed", typed.Utilities, typed.UtilityCost) : null,
        period.Best is { } best ? new(period, best.IsOperable ? "best" : "nearest miss", best.Utilities, best.Cost) : null,
        new(period, "target", period.Target.Utilities, period.Target.Cost),
    }.OfType<Operation>();

    private static IEnumerable<Crossing> CrossingsOf(PeriodDiagnosis period) =>
    [
        .. period.CrossPinch.Select(part =>
            new Crossing(period.Period.Name, period.Pinch, part.Exchanger ?? part.Stream, part.Heat, part.Description)),
        .. from other in period.OtherPinches
           from unit in other.Exchangers
           select new Crossing(period.Period.Name, new(other.Hot, other.Cold), unit.Key, unit.Value, "crosses another pinch"),
    ];

    private sealed record Operation(PeriodDiagnosis Period, string Name, IReadOnlyDictionary<string, double> Loads, double Cost);

    private sealed record Crossing(string Period, Pinch? Pinch, string? Subject, double Heat, string Cause);
}
