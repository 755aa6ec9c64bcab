using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Matching;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of the problem, its targets and its matches.</summary>
internal static class TargetTables
{
    public static Table Streams(Problem problem, IEnumerable<PeriodView> periods, bool namesPeriods) =>
        Table.Of("Streams", periods.SelectMany(view => view.Period.Streams.Where(stream => stream.Duty > 0).Select(stream => (view, stream))))
            .Text("Period", row => namesPeriods ? row.view.Name : null)
            .Text("Stream", row => row.stream.Name).Text("Kind", row => NetworkTables.NameOf(row.stream.Kind))
            .Temperature("Supply", Figures.DegreesOf(problem), row => row.stream.Supply)
            .Temperature("Target", Figures.DegreesOf(problem), row => row.stream.TargetRange is null ? row.stream.Target : null)
            .Temperature("Lowest target", Figures.DegreesOf(problem), row => row.stream.TargetRange?.Low)
            .Temperature("Highest target", Figures.DegreesOf(problem), row => row.stream.TargetRange?.High)
            .Number("CP", "kW/K", row => row.stream.HeatCapacityFlow).Number("Duty", "kW", row => row.stream.Duty)
            .Number("Film coefficient", "kW/(m² K)", row => row.stream.FilmCoefficient)
            .Number("Fouling", "m² K/kW", row => row.stream.Fouling > 0 ? row.stream.Fouling : null)
            .Number("Approach contribution", "K", row => row.stream.ApproachContribution);

    /// <summary>A utility whose figures differ has a row for each of these periods.</summary>
    public static Table Utilities(Problem problem, IEnumerable<PeriodView> periods)
    {
        IEnumerable<(string? Period, Utility Utility)> RowsOf(Utility utility) => utility.ByPeriod.IsEmpty
            ? [(null, utility)]
            : periods.Where(view => utility.IsAvailableIn(view.Name)).Select(view => ((string?)view.Name, utility.In(view.Name)));

        string degrees = Figures.DegreesOf(problem);
        return Table.Of("Utilities", problem.Utilities.SelectMany(RowsOf))
            .Text("Utility", row => row.Utility.Name).Text("Period", row => row.Period)
            .Text("Kind", row => NetworkTables.NameOf(row.Utility.Kind))
            .Temperature("Supply", degrees, row => row.Utility.Supply).Temperature("Target", degrees, row => row.Utility.Target)
            .Number(problem.CarbonPrice > 0 ? "Price before carbon" : "Price", "per kW and year", row => row.Utility.Cost)
            .Number("Capacity", "kW", row => row.Utility.Capacity)
            .Number("CO2", "kg/MWh", row => row.Utility.Emissions)
            .Number("Film coefficient", "kW/(m² K)", row => row.Utility.FilmCoefficient)
            .Number("Fouling", "m² K/kW", row => row.Utility.Fouling > 0 ? row.Utility.Fouling : null)
            .Number("Approach contribution", "K", row => row.Utility.ApproachContribution);
    }

    public static Table Targets(Problem problem, IEnumerable<PeriodView> periods) => Table.Of("Targets", periods.Where(view => view.Target is not null))
        .Text("Period", view => view.Name).Number("Duration", "h per year", view => view.Hours)
        .Loads(problem.Utilities, utility => utility.Name, (view, utility) => view.Target!.Utilities.Find(utility.Name))
        .Money("Utility cost", view => view.Target!.IsFeasible ? view.Target.Cost : null)
        .Money("The network's excess", view => view is { Running: { } running, Target.IsFeasible: true } ? Excess(running.UtilityCost, view.Target.Cost) : null)
        .Text("Note", view => !view.Target!.IsFeasible ? "no target" : view.Period.IsShort ? "short period" : null);

    public static Table Pinches(Problem problem, IEnumerable<PeriodView> periods) =>
        Table.Of("Pinches", periods.SelectMany(view => PinchesOf(view.Target), (view, row) => (view, pinch: row.Pinch, row.Kind)))
            .Text("Period", row => row.view.Name)
            .Temperature("Hot side", Figures.DegreesOf(problem), row => row.pinch.Hot)
            .Temperature("Cold side", Figures.DegreesOf(problem), row => row.pinch.Cold)
            .Text("Kind", row => row.Kind);

    public static Table Curves(Problem problem, IEnumerable<PeriodView> periods) =>
        Table.Of("Curves", periods.Where(view => view.Target is not null).SelectMany(view => PointsOf(CompositeCurves.Of(view.Target!)).Select(row => (view, row.Curve, row.Point))))
            .Text("Period", row => row.view.Name).Text("Curve", row => row.Curve)
            .Number("Heat", "kW", row => row.Point.Heat).Temperature("Temperature", Figures.DegreesOf(problem), row => row.Point.Temperature);

    public static Table Matches(MatchResult? matches, IEnumerable<PeriodView> periods) => Table.Of("Matches", matches?.Units ?? [])
        .Text("Unit", unit => unit.Name).Text("Hot", unit => unit.Hot).Text("Cold", unit => unit.Cold)
        .Loads(periods, view => view.Name, (unit, view) => unit.Loads.Find(view.Name));

    public static Table ShortPeriods(Problem problem, IEnumerable<PeriodView> periods) => Table.Of("Short periods", periods.Select(view => view.Plan).OfType<ShortPeriodPlan>())
        .Text("Period", plan => plan.Period.Name)
        .Loads(problem.Utilities, utility => utility.Name, (plan, utility) => plan.Utilities.Find(utility.Name))
        .Money("Utility cost", plan => plan.IsFeasible ? plan.Cost : null)
        .Text("Added heaters and coolers", plan => plan.IsFeasible ? string.Join(", ", plan.AddedUnits.Select(pair => $"{pair.Hot} → {pair.Cold}").DefaultIfEmpty("none")) : null)
        .Text("Note", plan => plan.Message ?? (plan.IsOptimal ? "proven least" : "not proven least"));

    public static Table CostTargets(CostTargets? targets, IEnumerable<PeriodView> periods)
    {
        HashSet<string> names = [.. periods.Select(view => view.Name)];
        List<(string Name, int Units, double? Area, double Utilities, double? Capital)> rows = targets is null ? [] :
        [
            .. targets.Periods.Where(each => targets.Periods.Length > 1 && names.Contains(each.Period.Name))
                .Select(each => (each.Period.Name, each.Units, each.Area, each.UtilityCost, each.CapitalCost)),
            ("All periods", targets.Units, targets.Area, targets.UtilityCost, targets.CapitalCost),
        ];
        return Table.Of("Cost targets", rows)
            .Text("Period", row => row.Name).Number("Units", null, row => row.Units).Number("Area", "m²", row => row.Area)
            .Money("Utility cost", row => row.Utilities).Money("Exchanger cost", row => row.Capital).Money("Total cost", row => row.Utilities + row.Capital);
    }

    private static IEnumerable<(Pinch Pinch, string Kind)> PinchesOf(PeriodTarget? target)
    {
        IReadOnlyList<Pinch> all = target?.Pinches ?? [];
        IReadOnlyList<Pinch> process = target?.ProcessPinches ?? [];
        return all.Union(process).OrderByDescending(pinch => pinch.Hot).Select(pinch =>
            (pinch, !process.Contains(pinch) ? "utility" : all.Contains(pinch) ? "process" : "process; the target sends heat across it"));
    }

    /// <summary>A difference far below the digits shown is rounding error.</summary>
    private static double Excess(double cost, double target) => Math.Abs(cost - target) <= 1e-6 * Math.Max(1, Math.Abs(target)) ? 0 : cost - target;

    private static IEnumerable<(string Curve, CurvePoint Point)> PointsOf(CompositeCurves curves) =>
        new[] { ("Hot composite", curves.Hot), ("Cold composite", curves.Cold), ("Grand composite, shifted", curves.Grand), ("Utilities, shifted", curves.Utilities) }
            .SelectMany(curve => curve.Item2.Select(point => (curve.Item1, point)));
}
