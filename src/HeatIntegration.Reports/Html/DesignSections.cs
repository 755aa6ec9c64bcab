using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Html;

/// <summary>The designs with fewer exchangers: cost against their number, and each folded away with its diagram and equipment.</summary>
internal static class DesignSections
{
    public static void Add(Markup page, ReportSource source)
    {
        if (source.Designs.Count == 0)
        {
            return;
        }

        page.Heading("Designs with fewer exchangers").Row(row => row
            .Figure(DesignsChart.Draw(source.Designs))
            .Table(DesignTables.Choice(source.Designs), "Each is the cheapest found with so many exchangers, and passed the check."));
        string period = source.Shown.MaxBy(view => view.Hours)!.Name;
        foreach (SynthesisResult design in source.Designs.Take(source.Designs.Count - 1))
        {
            var own = new ReportSource(design);
            PeriodView view = own.Find(period);
            page.Add($"<details><summary>Show the design with {Figures.Count(design.Network!.Exchangers.Length, "exchanger")}</summary>")
                .Figure(GridPainter.Paint(own.LayOut([view])!, view.Simulation!, standsAlone: true))
                .Table(NetworkTables.Equipment(design.Network, design))
                .Table(NetworkTables.Cautions(design.Check))
                .Add($"</details>");
        }
    }
}
