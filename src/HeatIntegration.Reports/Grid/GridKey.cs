using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Machines;

namespace HeatIntegration.Reports.Grid;

/// <summary>The key under a grid diagram, which explains only the symbols that it uses.</summary>
internal static class GridKey
{
    public static Legend For(GridLayout layout, PeriodSimulation period)
    {
        var key = new Legend();
        string degrees = Figures.DegreesOf(layout.Problem);
        key.Add($"Hot stream, {degrees}", (canvas, x, y) => DrawArrow(canvas, Palette.Hot, x, y, 1));
        key.Add($"Cold stream, {degrees}", (canvas, x, y) => DrawArrow(canvas, Palette.Cold, x, y, -1));
        key.Add("Heater", (canvas, x, y) => DrawServed(canvas, Palette.HotTint, "H", x, y));
        key.Add("Cooler", (canvas, x, y) => DrawServed(canvas, Palette.ColdTint, "C", x, y));
        if (layout.Bands.Exists(band => band.LaneCount > 1))
        {
            key.Add("Branch, % of the stream", DrawSplit);
        }

        if (layout.Units.SelectMany(sides => sides).Any(layout.Labels.HasBypass))
        {
            key.Add("Bypass, % of its branch", (canvas, x, y) =>
            {
                canvas.Line(new(Palette.Muted, 1.5), (x - 14, y + 3), (x + 14, y + 3));
                DrawBypass(canvas, new(Palette.Muted), x, y + 3, 9, -10);
                canvas.Circle(x, y + 3, 5, Palette.Paper, GridStyle.Link);
            });
        }

        if (period.Exchangers.Any(period.IsIdle))
        {
            key.Add("Idle", (canvas, x, y) => canvas.Circle(x + 6, y, 8, Palette.Paper, GridStyle.IdleLink));
        }

        layout.Marks.AddTo(key);
        List<PinchLine> pinches = layout.PinchLinesIn(period);
        foreach (IGrouping<bool, PinchLine> alike in pinches.Where(line => line.Stops.Count > 0).GroupBy(line => line.IsOfUtility))
        {
            string name = alike.First().Name;
            bool isWhole = alike.SelectMany(line => line.Stops).All(stop => stop.Parts);
            key.Add(isWhole ? name : $"{name}, broken where the piping spans it", alike.First().Pen);
        }

        foreach (PinchLine hidden in pinches.Where(line => line.Stops.Count == 0))
        {
            string place = $"{Figures.Temperature(hidden.Pinch.Hot)} / {layout.PinchCaption(hidden.Pinch.Cold)}";
            key.Add($"{hidden.Name} at {place} not drawn: exchangers span it", hidden.Pen);
        }

        foreach (IGrouping<CautionKind, Caution> alike in layout.Cautions.GroupBy(caution => caution.Kind))
        {
            key.Add($"{Wording(alike.Key)}: {string.Join(", ", alike.Select(caution => caution.Subject).Distinct())}", DrawCaution);
        }

        MachineKey.AddTo(key, layout.Equipment, period.Period.Name);
        return key;
    }

    public static void DrawBypass(SvgCanvas canvas, Pen pen, double x, double y, double halfWidth, double rise) =>
        canvas.Line(pen, (x - halfWidth, y), (x - halfWidth, y + rise), (x + halfWidth, y + rise), (x + halfWidth, y));

    private static string Wording(CautionKind kind) => kind switch
    {
        CautionKind.ApproachInsideBypass => "Far closer inside a bypass, in some period",
        CautionKind.BranchPastTarget => "Takes a branch past its target, in some period",
        CautionKind.SwingingSplit => "Split swings widely",
        _ => "Outlet not controlled",
    };

    private static void DrawCaution(SvgCanvas canvas, double x, double y) =>
        canvas.Polygon(Palette.Caution, (x + 6, y - 6), (x, y + 5), (x + 12, y + 5));

    private static void DrawArrow(SvgCanvas canvas, string colour, double x, double y, int direction)
    {
        canvas.Line(new(colour, 2), (x - (14 * direction), y), (x + (6 * direction), y));
        canvas.Polygon(colour, (x + (14 * direction), y), (x + (5 * direction), y - 4), (x + (5 * direction), y + 4));
    }

    private static void DrawServed(SvgCanvas canvas, string tint, string mark, double x, double y)
    {
        canvas.Circle(x + 6, y, 8, tint, GridStyle.Link);
        canvas.Text(x + 6, y, mark, GridStyle.Mark, Anchor.Middle);
    }

    private static void DrawSplit(SvgCanvas canvas, double x, double y)
    {
        canvas.Line(new(Palette.Muted, 1.5), (x - 14, y - 4), (x + 14, y - 4));
        canvas.Line(new(Palette.Muted, 1.5), (x - 7, y - 4), (x - 7, y + 1), (x - 3, y + 5), (x + 14, y + 5));
    }
}
