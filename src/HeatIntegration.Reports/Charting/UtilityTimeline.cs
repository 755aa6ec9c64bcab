using HeatIntegration.Domain;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>A panel for each utility that is used, with its load over many periods.</summary>
/// <remarks>Each run of periods keeps only its lowest and highest load, so that a year of hours stays small and no peak is lost.</remarks>
internal static class UtilityTimeline
{
    private const int MostRuns = 400;

    public static Picture Draw(ReportSource source)
    {
        IEnumerable<Utility> used = source.Problem.Utilities.Where(utility => source.Periods.Any(period => period.LoadOf(utility) > 0));
        return Picture.Tiled([.. used.DefaultIfEmpty(source.Problem.Utilities[0]).Select(utility => Panel(source.Periods, utility))], 1, "Utility loads by period");
    }

    private static Picture Panel(IReadOnlyList<PeriodView> periods, Utility utility)
    {
        int run = (int)Math.Ceiling((double)periods.Count / MostRuns);
        (double X, double Y)[] points = [.. periods.Index().Where(each => each.Item.Loads is not null).Select(each => (X: each.Index + 1.0, Y: each.Item.LoadOf(utility) ?? 0))
            .Chunk(run).SelectMany(chunk => new[] { chunk.MinBy(point => point.Y), chunk.MaxBy(point => point.Y) }.Distinct().Order())];
        var plot = new Plot(
            $"{utility.Name} by period", new("Period, in order", [0, periods.Count], 12, endsAtLastValue: true), new("Load, kW", points.Select(point => point.Y).Append(0), 5), 1000, 220);
        plot.Curve(new(LoadCharts.ColourOf(utility), 1.2), points);

        HashSet<int> missed = [.. periods.Index().Where(each => each.Item.Rating is { IsOperable: false }).Select(each => each.Index / run)];
        foreach (int first in missed.Where(index => !missed.Contains(index - 1)))
        {
            int length = Enumerable.Range(first, MostRuns).TakeWhile(missed.Contains).Count();
            plot.Shade(Palette.NeutralTint, first * run, Math.Min(periods.Count, (first + length) * run));
        }

        if (missed.Count > 0)
        {
            plot.Key.Add("Some periods miss a target", new Pen(Palette.NeutralTint, 12));
        }

        return plot.Finish();
    }
}
