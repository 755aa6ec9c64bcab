using HeatIntegration.Economics;
using HeatIntegration.Operability;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Machines;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Html;

/// <summary>The sections that cover all periods. Each is left out where the result lacks its part.</summary>
internal sealed class OverallSections(Markup page, ReportSource source)
{
    /// <summary>More would push the diagram off the screen.</summary>
    private const int MostCautionsUnfolded = 8;

    private readonly SynthesisResult result = source.Result;

    /// <summary>What the run was asked to find out, which comes before the periods.</summary>
    public void AddFindings()
    {
        if (!source.ShowsEveryPeriod)
        {
            page.Note($"Of the {Figures.Count(source.Periods.Count, "period")}, tables and diagrams show {Figures.Amount(source.Shown.Count)}: the first, the worst miss if there is one, "
                + "the dearest, the cheapest, the median and each utility's peak. Totals cover them all, and the workbook has a row for each.");
        }

        Summary.Notes(result).ToList().ForEach(note => page.Note(note));
        if (NetworkTables.Cautions(result.Check) is { RowCount: > 0 } cautions)
        {
            page.Add($"<details{(cautions.RowCount <= MostCautionsUnfolded ? " open" : "")}>")
                .Add($"<summary>{Figures.Count(cautions.RowCount, "caution")}: within the rules, but hard to build or run</summary>")
                .Table(cautions).Add($"</details>");
        }

        MachineSection.Add(page, source);
        if (result.Sweep is { IsFeasible: true } sweep)
        {
            page.Heading("Sweep of the minimum approach").Figure(SweepChart.Draw(sweep)).Table(CostTables.Sweep(sweep));
        }

        if (result.Rating is not null)
        {
            page.Heading("How the network runs").Table(OperabilityTables.Rating(source.Problem, source.Shown), "Proven: no way of running costs less, or none meets every target. A cost is for a whole year of that period.")
                .Table(source.ShowsEveryPeriod ? OperabilityTables.Misses(source.Periods) : OperabilityTables.MissesByCause(source.Periods));
        }

        AddFlexibility();
        if (result is { Network: null, Matches.HasSolution: true })
        {
            AddMatches();
        }

        if (result.Network is null)
        {
            AddTargets();
        }
    }

    public void AddComparisons()
    {
        if (source.HasUtilityLoads || source.HasUnitLoads)
        {
            page.Heading("Loads");
        }

        if (source.HasUtilityLoads)
        {
            page.Figure(LoadCharts.Utilities(source));
        }

        page.Table(CostTables.Bill(source.Bill));
        if (source.HasUnitLoads)
        {
            page.Figure(LoadCharts.Units(source));
        }

        if (source.Network is { } network)
        {
            page.Heading("Equipment and cost").Table(NetworkTables.Violations(result.Check))
                .Row(row => AddCost(row.Table(NetworkTables.Equipment(network, result))));
            AddWhatIsMissing();
            page.Row(row => row.Table(RuleTables.Types(source.Problem)).Table(RuleTables.Rules(source.Problem)));
            AddTargets();
            AddMatches();
        }
    }

    private static string Explain(Flexibility flexibility) => flexibility.IsCapped
        ? $"No failure was found up to {Figures.Amount(Flexibility.Cap)} times the streams' stated uncertainty."
        : $"{Reach(flexibility)} in period {flexibility.Period}, {flexibility.Stream ?? "a stream"} misses its target. "
            + $"The limit is {flexibility.Limit?.Description}.";

    private static string Reach(Flexibility flexibility) => flexibility switch
    {
        { Index: 0, Direction: null } => "The network fails at the streams' stated figures:",
        { Index: 0 } => $"The network works at the streams' stated figures, but has no margin. As soon as {flexibility.Direction}",
        _ => $"The network stays operable up to {Figures.Amount(flexibility.Index)} times the streams' stated uncertainty, "
            + "at any utility load. Beyond that,",
    };

    private void AddFlexibility()
    {
        if (result.Flexibility is not { HasIndex: true } && result.FlexibleDesign is null)
        {
            return;
        }

        page.Heading("Flexibility");
        if (result.Flexibility is { HasIndex: true } flexibility)
        {
            page.Add($"<p>{Explain(flexibility)} {(flexibility.IsExact ? "The index is exact." : "The index is an estimate from a search, not a proof.")}</p>");
        }

        page.Row(row => row
            .Table(OperabilityTables.CriticalPoint(source.Problem, result.Flexibility))
            .Table(OperabilityTables.Enlargement(result.FlexibleDesign))
            .Table(OperabilityTables.AddedPoints(result.FlexibleDesign))
            .Table(OperabilityTables.AddedConditions(source.Problem, result.FlexibleDesign)));
    }

    private Markup AddCost(Markup row)
    {
        if (result.Cost is not { } cost)
        {
            return row;
        }

        IReadOnlyList<string> shown = source.ShownNames;
        return row.Figure(LoadCharts.Costs(cost, source.Problem, result.Equipment)).Table(CostTables.ByUtility(cost))
            .Table(CostTables.ByPeriod(cost.Periods.Where(charge => shown.Contains(charge.Name))));
    }

    private void AddWhatIsMissing()
    {
        page.Note(result.Design?.UnsizedReason);

        // A design lacks areas only for the reason just given, so there is no use in listing them.
        IReadOnlyList<string> missing = result.Design?.UnsizedReason is null ? NetworkCosting.MissingData(source.Problem, result.Network!)
            : source.Problem.ExchangerCost is null ? ["areas", "the exchanger cost law"] : ["areas"];
        page.Note(missing.Count == 0 ? null : $"The network is not priced. That needs {string.Join(" and ", missing)}.");
    }

    private void AddTargets()
    {
        if (result.Targets is not null)
        {
            page.Heading("Energy and cost targets").Row(row => row
                .Table(TargetTables.Targets(source.Problem, source.Shown), "A cost is for a whole year of that period.")
                .Table(TargetTables.Pinches(source.Problem, source.Shown))
                .Table(TargetTables.CostTargets(result.CostTargets, source.Shown), "Estimates before design, not bounds.")
                .Table(TargetTables.Utilities(source.Problem, source.Shown)))
                .Note(result.Network is null ? result.CostTargets?.Message : null);
        }
    }

    private void AddMatches()
    {
        if (result.Matches is { Count: > 0 })
        {
            string? note = result.Network is null ? null : "The design began from these matches. Its own exchangers, names and loads may differ.";
            page.Heading("Fewest units").Table(TargetTables.Matches(result.Matches, source.Shown), note).Table(TargetTables.ShortPeriods(source.Problem, source.Shown));
        }
    }
}
