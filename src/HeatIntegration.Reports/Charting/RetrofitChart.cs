using HeatIntegration.Reports.Drawing;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Reports.Charting;

/// <summary>The saving and the net benefit of a retrofit's options, against their structural changes.</summary>
internal static class RetrofitChart
{
    private const double Width = 520, Height = 300;
    private const int MostSteps = 10;

    /// <summary>Draws a study that has an option.</summary>
    public static Picture Draw(RetrofitStudy study)
    {
        (string Name, Pen Pen, Func<RetrofitOption, double> Value)[] series =
        [
            ("Saving on utilities", new(Palette.Hot, 1.5, "7 3"), option => Math.Round(option.AnnualSaving, 2)),
            ("Net benefit, after capital", new(Palette.Ink, 2), option => Math.Round(option.NetAnnualBenefit, 2)),
        ];
        int most = Math.Max(1, study.Options[^1].StructuralChanges);
        var across = new Axis("Structural changes", [0, most], Math.Min(most, MostSteps));
        var up = new Axis("Per year", series.SelectMany(each => study.Options.Select(each.Value)).Append(0));
        var plot = new Plot("Benefit against changes", across, up, Width, Height);
        foreach ((string name, Pen pen, Func<RetrofitOption, double> value) in series)
        {
            List<(double X, double Y)> points = [.. study.Options.Select(option => ((double)option.StructuralChanges, value(option)))];
            plot.Curve(pen, points);
            plot.Key.Add(name, pen);
            points.ConvertAll(point => plot.At(point.X, point.Y)).ForEach(dot => plot.Canvas.Circle(dot.X, dot.Y, 3, pen.Colour));
        }

        return plot.Finish();
    }
}
