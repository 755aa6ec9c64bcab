using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>The charts that compare periods, units and costs.</summary>
internal static class LoadCharts
{
    private const int MostPointsOfALine = 400;
    private static readonly string?[] Dashes = [null, "6 3", "2 2", "8 2 2 2"];

    public static Picture Utilities(ReportSource source) => source.ShowsEveryPeriod
        ? BarChart.Draw("Utility loads by period, kW", source.ShownNames, [.. source.Problem.Utilities.Select(utility =>
            new BarRow(utility.Name, ColourOf(utility), [.. source.Shown.Select(period => period.LoadOf(utility))]))])
        : UtilitiesOverTime(source);

    public static Picture Units(ReportSource source)
    {
        IEnumerable<(string Name, string Hot, string Cold, IReadOnlyDictionary<string, double> Loads)> units = source.Result.Network is { } network
            ? network.Exchangers.Select(unit => (unit.Name, unit.Hot, unit.Cold, unit.Loads))
            : (source.Result.Matches?.Units ?? []).Select(unit => (unit.Name, unit.Hot, unit.Cold, (IReadOnlyDictionary<string, double>)unit.Loads));
        return BarChart.Draw("Loads by unit and period, kW", source.ShownNames, [.. units.Select(unit => new BarRow(
            ExchangerFacts.TitleOf(unit.Name, unit.Hot, unit.Cold),
            ColourOf(source.Problem.Utilities.FirstOrDefault(utility => utility.Name == unit.Hot || utility.Name == unit.Cold)),
            [.. source.ShownNames.Select(unit.Loads.Find)]))]);
    }

    public static Picture Costs(NetworkCost cost, Problem problem) => BarChart.Draw("Cost per year, dearest first", [""], [.. cost.Exchangers
        .Select(charge => new BarRow($"Exchanger {charge.Name}", Palette.Neutral, [charge.AnnualCost]))
        .Concat(cost.Utilities.Where(charge => charge.MeanLoad > 0).Select(charge =>
            new BarRow($"Utility {charge.Name}", ColourOf(problem.Utilities.First(utility => utility.Name == charge.Name)), [charge.AnnualCost])))
        .OrderByDescending(row => row.Values[0])]);

    private static string ColourOf(Utility? utility) => utility is null ? Palette.Neutral : utility.Kind == StreamKind.Hot ? Palette.Hot : Palette.Cold;

    /// <summary>A line for each utility. Each run of periods keeps only its lowest and highest load, so that a year of hours stays small and no peak is lost.</summary>
    private static Picture UtilitiesOverTime(ReportSource source)
    {
        int run = (int)Math.Ceiling((double)source.Periods.Count / MostPointsOfALine);
        List<(Utility Utility, (double X, double Y)[] Points)> lines = [.. source.Problem.Utilities.Select(utility => (utility, source.Periods
            .Select((period, index) => (X: index + 1.0, Y: period.LoadOf(utility))).Where(point => point.Y is not null).Select(point => (point.X, Y: point.Y!.Value)).Chunk(run)
            .SelectMany(chunk => new[] { chunk.MinBy(point => point.Y), chunk.MaxBy(point => point.Y) }.Distinct().Order()).ToArray()))];
        var plot = new Plot(
            "Utility loads by period",
            new("Period, in order", [0, source.Periods.Count], 12, endsAtLastValue: true),
            new("Load, kW", lines.SelectMany(line => line.Points).Select(point => point.Y).Append(0)),
            width: 1000,
            height: 320);
        List<int> missed = [.. source.Periods.Index().Where(each => each.Item.Rating is { IsOperable: false }).Select(each => each.Index / run).Distinct()];
        missed.ForEach(chunk => plot.Shade(Palette.NeutralTint, chunk * run, Math.Min(source.Periods.Count, (chunk + 1) * run)));
        foreach ((int index, (Utility utility, (double X, double Y)[] points)) in lines.Index())
        {
            var pen = new Pen(ColourOf(utility), 1.3, Dashes[index % Dashes.Length]);
            plot.Curve(pen, points);
            plot.Key.Add(utility.Name, pen);
        }

        if (missed.Count > 0)
        {
            plot.Key.Add("A stream misses its target", new Pen(Palette.NeutralTint, 12));
        }

        return plot.Finish();
    }
}
