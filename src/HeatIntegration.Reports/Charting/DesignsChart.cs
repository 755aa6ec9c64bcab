using HeatIntegration.Economics;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>Annual cost against the number of exchangers.</summary>
internal static class DesignsChart
{
    private const double Width = 520, Height = 290;
    private const int LeastSteps = 4, MostSteps = 10;

    /// <summary>The last of the designs is the one that was returned. Where any is not priced, it draws their utility costs.</summary>
    public static Picture Draw(IReadOnlyList<SynthesisResult> designs)
    {
        bool arePriced = designs.All(design => design.Cost is not null);
        double CostOf(SynthesisResult design) =>
            arePriced ? design.TotalAnnualCost!.Value : UtilityBill.Of(design.Check!.Simulation).AnnualCost;
        List<(double X, double Y)> points = [.. designs.Select(design => ((double)design.Network!.Exchangers.Length, CostOf(design)))];

        // Wide enough that no tick falls between whole numbers.
        double fewest = Math.Max(0, points.Min(point => point.X) - 1);
        double most = Math.Max(fewest + LeastSteps, points.Max(point => point.X) + 1);
        var plot = new Plot(
            "Cost against exchangers",
            new("Exchangers", [fewest, most], (int)Math.Min(MostSteps, most - fewest)),
            new(arePriced ? "Total cost per year" : "Utility cost per year", points.Select(point => point.Y)),
            Width,
            Height);
        var pen = new Pen(Palette.Ink, 2);
        plot.Curve(pen, points.OrderBy(point => point.X));
        plot.Key.Add("Cheapest found", pen);
        foreach ((double x, double y) in points.Select(point => plot.At(point.X, point.Y)))
        {
            plot.Canvas.Circle(x, y, 3, pen.Colour);
        }

        (double chosenX, double chosenY) = plot.At(points[^1].X, points[^1].Y);
        Ring(plot.Canvas, chosenX, chosenY);
        plot.Key.Add("The network of this report", Ring);
        return plot.Finish();
    }

    private static void Ring(SvgCanvas canvas, double x, double y) => canvas.Circle(x, y, 6, "none", new(Palette.Pinch, 2));
}
