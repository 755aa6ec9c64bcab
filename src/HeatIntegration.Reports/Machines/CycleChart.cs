using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Machines;

/// <summary>Panels over the hours of one cycle: the price of electricity, each heat pump's load, and each store's content.</summary>
internal sealed class CycleChart
{
    private const double Width = 1000, Height = 190;

    /// <summary>A longer line keeps only the lowest and highest point of each of so many runs, so that no peak is lost.</summary>
    private const int MostRuns = 400;

    /// <summary>The hour at which each period begins, and then the end of the cycle.</summary>
    private readonly List<double> hours = [0];

    private CycleChart(Problem problem)
    {
        double perDuration = (problem.CycleHours ?? problem.HoursPerYear) / problem.Periods.Sum(period => period.Duration);
        foreach (Period period in problem.Periods)
        {
            hours.Add(hours[^1] + (period.Duration * perDuration));
        }
    }

    /// <summary>The plan must build something.</summary>
    public static Picture Draw(EquipmentPlan plan)
    {
        var chart = new CycleChart(plan.Problem);
        double[] prices = [.. plan.Problem.Periods.Select(period => plan.Problem.Electricity?.In(period.Name).Cost ?? 0)];
        bool showsPrice = !plan.HeatPumps.IsEmpty && prices.Distinct().Count() > 1;
        List<Picture> panels = showsPrice
            ? [chart.Panel("Price of electricity", "Per kW and year", Palette.Muted, chart.Steps(prices))]
            : [];
        foreach (BuiltHeatPump pump in plan.HeatPumps)
        {
            panels.Add(chart.Panel($"{pump.Name}: heat given", "Load, kW", Palette.Machine, chart.Steps(pump.Heat)));
        }

        foreach (BuiltStore store in plan.Stores)
        {
            IEnumerable<(double, double)> content = chart.hours.Zip(store.Content.Prepend(store.Content[^1]));
            panels.Add(chart.Panel($"{store.Name}: content", "Content, kWh", Palette.Machine, content));
        }

        return Picture.Tiled(panels, 1, "Heat pumps and stores through the cycle");
    }

    private IEnumerable<(double X, double Y)> Steps(IEnumerable<double> byPeriod) =>
        byPeriod.SelectMany((figure, period) => new[] { (hours[period], figure), (hours[period + 1], figure) });

    private Picture Panel(string title, string unit, string colour, IEnumerable<(double X, double Y)> line)
    {
        List<(double X, double Y)> points = [.. line];
        bool isLong = points.Count > 2 * MostRuns;
        if (isLong)
        {
            points = [.. points.Chunk((points.Count / MostRuns) + 1)
                .SelectMany(run => new[] { run.MinBy(point => point.Y), run.MaxBy(point => point.Y) }.Distinct().Order())];
        }

        var time = new Axis("Hours into the cycle", [0, hours[^1]], 12, endsAtLastValue: true);
        var plot = new Plot(title, time, new(unit, points.Select(point => point.Y).Append(0), 4), Width, Height, leastLeft: 72);
        plot.Curve(new(colour, isLong ? 1 : 2), points);
        return plot.Finish();
    }
}
