using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Machines;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Excel;

/// <summary>Chooses the sheets of the workbook.</summary>
internal static class WorkbookTables
{
    /// <summary>The most periods times streams and pipes for which every period gets its rows on the detailed sheets.</summary>
    private const int MostDetailedRows = 30_000;

    public static IEnumerable<Table> Of(ReportSource source)
    {
        (SynthesisResult result, Problem problem, IReadOnlyList<PeriodView> all) = (source.Result, source.Problem, source.Periods);
        bool detailsAll = problem.Periods.Sum(period => (long)period.Streams.Length + (result.Network?.Pipes.Length ?? 0)) <= MostDetailedRows || source.ShowsEveryPeriod;
        IReadOnlyList<PeriodView> detailed = detailsAll ? all : source.Shown;
        return
        [
            SummaryOf(source, detailsAll ? null : $"Temperatures, pipes, curves, matches and streams are given for {Figures.Amount(detailed.Count)} of the {Figures.Count(all.Count, "period")}."),
            .. MachineTables.AllOf(source),
            RetrofitTables.Options(result.Retrofit),
            RetrofitTables.Changes(result.Retrofit?.Options ?? []),
            DiagnosisTables.Comparison(problem, result.Diagnosis?.Periods ?? []),
            DiagnosisTables.Crossings(
                problem, (result.Diagnosis?.Periods ?? []).IntersectBy(detailed.Select(view => view.Name), each => each.Period.Name)),
            CostTables.Sweep(result.Sweep),
            OperabilityTables.Rating(problem, all),
            OperabilityTables.Misses(all),
            TargetTables.Targets(problem, all),
            TargetTables.Pinches(problem, all),
            TargetTables.Matches(result.Matches, detailed),
            TargetTables.ShortPeriods(problem, all),
            .. source.Network is { } network ? OfNetwork(network, source, detailed) : [],
            CostTables.Bill(source.Bill),
            DesignTables.Choice(source.Designs),
            DesignTables.Exchangers(result.Design?.Designs ?? []),
            TargetTables.CostTargets(result.CostTargets, all),
            OperabilityTables.CriticalPoint(problem, result.Flexibility),
            OperabilityTables.Enlargement(result.FlexibleDesign),
            OperabilityTables.AddedPoints(result.FlexibleDesign),
            OperabilityTables.AddedConditions(problem, result.FlexibleDesign),
            TargetTables.Curves(problem, detailed),
            TargetTables.Streams(problem, detailed, namesPeriods: true),
            TargetTables.Utilities(problem, detailed),
            RuleTables.Types(problem),
            RuleTables.Rules(problem),
        ];
    }

    private static Table[] OfNetwork(Network network, ReportSource source, IReadOnlyList<PeriodView> detailed)
    {
        var tables = new NetworkTables(source.Problem, detailed.Select(view => view.Running).OfType<PeriodSimulation>(), namesPeriods: true);
        return
        [
            NetworkTables.Violations(source.Result.Check),
            NetworkTables.Cautions(source.Result.Check),
            NetworkTables.Equipment(network, source.Result),
            Table.Of("Loads", source.Periods.Where(view => view.Running is not null))
                .Text("Period", view => view.Name).Loads(network.Exchangers, unit => unit.Name, (view, unit) => unit.LoadIn(view.Name)),
            tables.Exchangers(),
            tables.Bypasses(),
            tables.Zones(),
            tables.Pipes() is { RowCount: > 0 } pipes ? pipes : NetworkTables.Piping(network),
            CostTables.ByUtility(source.Result.Cost),
            CostTables.ByPeriod(source.Result.Cost?.Periods ?? []),
        ];
    }

    private static Table<SummaryRow> SummaryOf(ReportSource source, string? note)
    {
        List<SummaryRow> rows =
        [
            new("Problem", null, null, source.Problem.Name),
            new("Minimum approach", source.Problem.MinApproach, "K", null),
            .. Summary.Of(source).Select(headline => new SummaryRow(headline.Name, headline.Value, headline.Unit, headline.Remark)),
            .. Summary.Warnings(source.Result).Union(source.Result.Warnings).Select(text => new SummaryRow("Warning", null, null, text)),
            .. Summary.Notes(source.Result).Append(note).Select(text => new SummaryRow("Note", null, null, text)),
        ];
        return Table.Of("Summary", rows.Where(row => row.Value is not null || row.Remark is not null))
            .Text("Item", row => row.Name).Number("Value", null, row => row.Value).Text("Unit", row => row.Unit).Text("Remark", row => row.Remark);
    }

    private sealed record SummaryRow(string Name, double? Value, string? Unit, string? Remark);
}
