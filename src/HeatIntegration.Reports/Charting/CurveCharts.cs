using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;
using HeatIntegration.Reports.Machines;
using HeatIntegration.Targeting;

namespace HeatIntegration.Reports.Charting;

/// <summary>The composite curves and the grand composite curve of one period.</summary>
internal sealed class CurveCharts(Problem problem, PeriodTarget target, EquipmentPlan? plan)
{
    private const double Height = 380, WidestUtilityName = 110;

    /// <summary>Kelvin, and a share of all the heat: far less than a pixel.</summary>
    public const double Unseen = 1e-6;

    private readonly CompositeCurves curves = CompositeCurves.Of(target);
    /// <summary>On the grand composite curve, heat pumps and stores serve the process as utilities do.</summary>
    private readonly CompositeCurves served = plan?.CurvesOf(target) ?? CompositeCurves.Of(target);

    private readonly ImmutableArray<Pinch> processPinches = target.ProcessPinches;
    private readonly string degrees = Figures.DegreesOf(problem);

    public Picture Composite()
    {
        CurvePoint[] all = [.. curves.Hot, .. curves.Cold];
        double heating = LoadOf(StreamKind.Hot), cooling = LoadOf(StreamKind.Cold), end = all.Select(point => point.Heat).DefaultIfEmpty().Max();
        var plot = new Plot("Composite curves", new("Heat, kW", [0, end]), new($"Temperature, {degrees}", all.Select(point => point.Temperature), 8), 560, Height);
        Add(curves.Hot.Reverse(), Palette.Hot, "Hot streams (upper)");
        Add(curves.Cold, Palette.Cold, "Cold streams (lower)");
        foreach (Pinch pinch in target.Pinches.Where(_ => !curves.Hot.IsEmpty && !curves.Cold.IsEmpty))
        {
            // A pinch that a utility makes is no narrow point of these curves. The grand composite curve shows it.
            (ValueRange hot, ValueRange cold) = (HeatAt(curves.Hot, pinch.Hot), HeatAt(curves.Cold, pinch.Cold));
            if (Math.Max(hot.Low, cold.Low) <= Math.Min(hot.High, cold.High) + (Unseen * end))
            {
                plot.Upright(GridStyle.PinchPen, Math.Max(hot.Low, cold.Low));
                plot.Key.Add($"Pinch {Figures.Temperature(pinch.Hot)} / {Figures.Temperature(pinch.Cold)} {degrees}", GridStyle.PinchPen);
            }
        }

        Shade(Palette.ColdWash, 0, cooling, "Cooling (left)");
        Shade(Palette.HotWash, end - heating, heating, "Heating (right)");
        return plot.Finish();

        void Add(IEnumerable<CurvePoint> curve, string colour, string name)
        {
            if (curve.Any())
            {
                plot.Arrow(new(colour, 2), curve.Select(point => (point.Heat, point.Temperature)));
                plot.Key.Add(name, new Pen(colour, 2));
            }
        }

        void Shade(string tint, double from, double load, string name)
        {
            if (load > 0)
            {
                plot.Shade(tint, from, from + load);
                plot.Key.Add($"{name} {Figures.Amount(load)} kW", new Pen(tint, 12));
            }
        }
    }

    public Picture Grand()
    {
        CurvePoint[] all = [.. served.Grand, .. served.Utilities];
        MachineCurves? machines = plan is null ? null : new(plan, served);
        List<(double X, double Y, string Text, TextStyle Style)> notes =
        [
            .. problem.Utilities.Where(utility => target.Utilities.GetValueOrDefault(utility.Name) > 0)
                .Select(utility => NoteOn(utility.In(target.Period.Name))),
            .. target.Pinches.Union(processPinches).Select(NoteOn),
            .. machines?.Notes ?? [],
        ];
        double noteWidth = TextMetrics.Widest(notes.Select(note => note.Text), new(11));
        var plot = new Plot(
            "Grand composite curve",
            new("Net heat, kW", all.Select(point => point.Heat).Append(0), 7, endsAtLastValue: true),
            new($"Shifted temperature, {degrees}", all.Select(point => point.Temperature), 8),
            Math.Max(560, 420 + noteWidth),
            Height,
            noteWidth);
        plot.Curve(new(Palette.Muted, 1, "4 3"), served.Utilities.Select(point => (point.Heat, point.Temperature)));
        plot.Curve(new(Palette.Ink, 1.8), served.Grand.Select(point => (point.Heat, point.Temperature)));
        var pieces = served.Utilities.Zip(served.Utilities.Skip(1)).Where(piece => piece.First.Heat != piece.Second.Heat);
        foreach ((CurvePoint colder, CurvePoint hotter) in pieces)
        {
            plot.Curve(new(hotter.Heat > colder.Heat ? Palette.Hot : Palette.Cold, 4), [(colder.Heat, colder.Temperature), (hotter.Heat, hotter.Temperature)]);
        }

        plot.Notes(notes);
        plot.Key.Add("Process", new Pen(Palette.Ink, 1.8));
        foreach (StreamKind kind in Enum.GetValues<StreamKind>().Where(kind => LoadOf(kind) > 0))
        {
            plot.Key.Add(kind == StreamKind.Hot ? "Hot utility" : "Cold utility", new Pen(kind == StreamKind.Hot ? Palette.Hot : Palette.Cold, 4));
        }

        machines?.Draw(plot);
        return plot.Finish();
    }

    /// <summary>The heat at which a curve has this temperature: a range where it is level there, and its nearer end beyond its reach.</summary>
    public static ValueRange HeatAt(ImmutableArray<CurvePoint> curve, double temperature)
    {
        double[] level = [.. curve.Where(point => Math.Abs(point.Temperature - temperature) <= Unseen).Select(point => point.Heat)];
        if (level.Length > 0)
        {
            return new(level.Min(), level.Max());
        }

        int below = curve.Count(point => point.Temperature < temperature);
        (CurvePoint low, CurvePoint high) = (curve[Math.Max(0, below - 1)], curve[Math.Min(curve.Length - 1, below)]);
        double heat = low == high ? low.Heat : double.Lerp(low.Heat, high.Heat, (temperature - low.Temperature) / (high.Temperature - low.Temperature));
        return new(heat, heat);
    }

    private double LoadOf(StreamKind kind) => problem.Utilities.Where(utility => utility.Kind == kind).Sum(utility => target.Utilities.GetValueOrDefault(utility.Name));

    private (double X, double Y, string Text, TextStyle Style) NoteOn(Pinch pinch)
    {
        string text = $"{(processPinches.Contains(pinch) ? "Pinch" : "Utility pinch")} {Figures.Temperature(pinch.Shifted)} {degrees}";
        return (HeatAt(served.Grand, pinch.Shifted).Low, pinch.Shifted, text, new(11, Palette.Pinch));
    }

    private (double X, double Y, string Text, TextStyle Style) NoteOn(Utility utility)
    {
        bool isHot = utility.Kind == StreamKind.Hot;
        double shifted = ((utility.Supply + utility.Target) / 2) + ((isHot ? -1 : 1) * (utility.ApproachContribution ?? (problem.MinApproach / 2)));
        var style = new TextStyle(11, isHot ? Palette.Hot : Palette.Cold);
        string text = $"{TextMetrics.Shorten(utility.Name, style, WidestUtilityName)} {Figures.Amount(target.Utilities[utility.Name])} kW";
        return (HeatAt(served.Utilities, shifted).High, shifted, text, style);
    }
}
