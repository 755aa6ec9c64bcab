using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Html;

namespace HeatIntegration.Reports.Machines;

/// <summary>The report's section on the heat pumps and stores that are built.</summary>
internal static class MachineSection
{
    public static void Add(Markup page, ReportSource source)
    {
        if (source.Result.Equipment is not { BuildsAnything: true } plan)
        {
            return;
        }

        var tables = new MachineTables(source.Result, plan);
        IReadOnlyList<string> shown = source.ShownNames;
        page.Heading("Heat pumps and stores")
            .Row(row => row.Table(tables.HeatPumps()).Table(tables.Stores()))
            .Table(tables.Comparison(), "Utilities and CO2 are at their targets. Only the cost as designed includes exchangers.");
        if (source.Periods.Count > 1)
        {
            page.Figure(CycleChart.Draw(plan));
        }

        page.Table(tables.Runs(period => shown.Contains(period.Name)));
    }
}
