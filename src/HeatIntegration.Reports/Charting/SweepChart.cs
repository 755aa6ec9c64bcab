using HeatIntegration.Economics;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>Cost, utilities, area and units against the minimum approach, as up to four panels with the best approach marked in each.</summary>
internal static class SweepChart
{
    private const double PanelWidth = 520, PanelHeight = 290;
    private static readonly Pen Main = new(Palette.Ink, 2), BestPen = new(Palette.Pinch, 1.2, "2 3");

    /// <summary>Draws a sweep that has an answer at some approach.</summary>
    public static Picture Draw(SweepResult sweep)
    {
        Picture?[] drawn =
        [
            Panel(sweep, "Annual cost", "Cost per year", new("Total", Main, point => point.TotalAnnualCost),
                new("Utilities", new(Palette.Hot, 1.5, "7 3"), point => point.UtilityCost), new("Exchangers", new(Palette.Cold, 1.5, "2 2"), point => point.CapitalCost)),
            Panel(sweep, "Utilities", "Mean load, kW", new("Heating", new(Palette.Hot, 2), point => point.HotUtility), new("Cooling", new(Palette.Cold, 2, "7 3"), point => point.ColdUtility)),
            Panel(sweep, "Area", "Area, m²", new Series("Area target", Main, point => point.Area)),
            Panel(sweep, "Units", "Units", new Series("Unit target", Main, point => point.Units)),
        ];
        return Picture.Tiled([.. drawn.OfType<Picture>()], 2, "Targets against the minimum approach");
    }

    private static Picture? Panel(SweepResult sweep, string title, string quantity, params Series[] wanted)
    {
        Series[] all = Array.FindAll(wanted, series => sweep.Points.Any(point => series.Value(point) is not null));
        if (all.Length == 0)
        {
            return null;
        }

        IEnumerable<double> values = all.SelectMany(series => sweep.Points.Select(series.Value)).OfType<double>().Append(0);
        var plot = new Plot(title, new("Minimum approach, K", sweep.Points.Select(point => point.MinApproach), 10), new(quantity, values), PanelWidth, PanelHeight);
        foreach (Series series in all)
        {
            List<(double X, double Y)> points = [.. sweep.Points.Where(point => series.Value(point) is not null).Select(point => (point.MinApproach, series.Value(point)!.Value))];
            plot.Curve(series.Pen, points);
            plot.Key.Add(series.Name, series.Pen);
            foreach ((double x, double y) in points.Where(_ => series == all[0] || points.Count == 1).Select(point => plot.At(point.X, point.Y)))
            {
                plot.Canvas.Circle(x, y, 2, series.Pen.Colour);
            }
        }

        if (sweep.Best is { } best && all[0].Value(best) is { } value)
        {
            plot.Upright(BestPen, best.MinApproach);
            (double x, double y) = plot.At(best.MinApproach, value);
            Ring(plot.Canvas, x, y);
            plot.Key.Add($"Best approach, {Figures.Amount(best.MinApproach)} K: {Figures.Amount(value)}", Ring);
        }

        if (sweep.Points.Reverse().TakeWhile(point => !point.IsFeasible).LastOrDefault() is { } beyond)
        {
            plot.Shade(Palette.NeutralTint, beyond.MinApproach, sweep.Points[^1].MinApproach);
            plot.Key.Add("No answer with these utilities", new Pen(Palette.NeutralTint, 12));
        }

        return plot.Finish();
    }

    private static void Ring(SvgCanvas canvas, double x, double y) => canvas.Circle(x, y, 6, "none", new(Palette.Pinch, 2));

    private sealed record Series(string Name, Pen Pen, Func<SweepPoint, double?> Value);
}
