using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>A titled pair of axes on which curves are drawn in the units of the data.</summary>
internal sealed class Plot
{
    private const double Top = 32, Border = 12, BelowAxis = 40, NoteHeight = 16, LeaderLength = 16;
    private static readonly TextStyle TitleStyle = new(13, IsBold: true), TickStyle = new(11, Palette.Muted), AxisStyle = new(11);

    private readonly SvgCanvas shading = new();
    private readonly string title;
    private readonly Axis across, up;
    private readonly double width, left, right, bottom;

    /// <summary>Starts a plot of this size in pixels, not counting its key, with this much room on its right for notes.</summary>
    /// <remarks>Plots that stand above each other line up if they share a least left margin.</remarks>
    public Plot(string title, Axis across, Axis up, double width, double height, double noteWidth = 0, double leastLeft = 0)
    {
        (this.title, this.across, this.up, this.width, bottom) = (title, across, up, width, height - BelowAxis);
        left = Math.Max(leastLeft, Math.Ceiling(Border + 22 + TextMetrics.Widest(up.Ticks.Select(tick => tick.Label), TickStyle)));
        right = Math.Floor(width - Math.Max(noteWidth > 0 ? noteWidth + LeaderLength + 8 : Border, 4 + (TextMetrics.Width(across.Ticks[^1].Label, TickStyle) / 2)));
    }

    public SvgCanvas Canvas { get; } = new();

    public Legend Key { get; } = new();

    public (double X, double Y) At(double x, double y) => (left + (across.ShareOf(x) * (right - left)), bottom - (up.ShareOf(y) * (bottom - Top)));

    public void Curve(Pen pen, IEnumerable<(double X, double Y)> points) => Canvas.Line(pen, [.. points.Select(point => At(point.X, point.Y))]);

    /// <summary>A curve with an arrowhead at its end, for the way that a stream runs.</summary>
    public void Arrow(Pen pen, IEnumerable<(double X, double Y)> points)
    {
        (double X, double Y)[] path = [.. points.Select(point => At(point.X, point.Y)).Distinct()];
        if (path is [.., var before, var tip])
        {
            Canvas.Line(pen, path);
            (double sin, double cos) = Math.SinCos(Math.Atan2(tip.Y - before.Y, tip.X - before.X));
            (double x, double y) = (tip.X - (9 * cos), tip.Y - (9 * sin));
            Canvas.Polygon(pen.Colour, (tip.X + cos, tip.Y + sin), (x - (4 * sin), y + (4 * cos)), (x + (4 * sin), y - (4 * cos)));
        }
    }

    public void Upright(Pen pen, double x) => Canvas.Line(pen, (At(x, 0).X, Top), (At(x, 0).X, bottom));

    /// <summary>Shades the whole height between two values, at least a pixel wide.</summary>
    public void Shade(string colour, double from, double to) =>
        shading.Rectangle(At(from, 0).X, Top, Math.Max(1, At(to, 0).X - At(from, 0).X), bottom - Top, colour);

    /// <summary>Writes notes to the right of the plot, each led to its point and moved only as far as keeps it clear of the others.</summary>
    public void Notes(IEnumerable<(double X, double Y, string Text, TextStyle Style)> notes)
    {
        var sorted = notes.OrderByDescending(note => note.Y).Take((int)((bottom - Top) / NoteHeight)).ToList();
        double y = double.MinValue;
        foreach ((int index, (double atX, double atY, string text, TextStyle style)) in sorted.Index())
        {
            (double X, double Y) point = At(atX, atY);
            y = Math.Min(Math.Max(point.Y, y + NoteHeight), bottom - ((sorted.Count - 1 - index) * NoteHeight));
            Canvas.Line(new(style.Colour, 0.8, "1 3"), point, (right, point.Y), (right + LeaderLength - 3, y));
            Canvas.Text(right + LeaderLength, y, text, style);
        }
    }

    public Picture Finish()
    {
        var page = new SvgCanvas();
        page.Text(Border, 14, TextMetrics.Shorten(title, TitleStyle, width - (2 * Border)), TitleStyle);
        page.Place(shading, 0, 0);
        DrawAxes(page);
        page.Line(new(Palette.Muted), (left, Top), (left, bottom), (right, bottom));
        page.Place(Canvas, 0, 0);
        return new(page, width, Key.Draw(page, Border, bottom + BelowAxis, width - (2 * Border)) + 4, title);
    }

    private void DrawAxes(SvgCanvas page)
    {
        foreach ((double value, string label) in up.Ticks)
        {
            double y = At(0, value).Y;
            page.Line(new(Palette.Rule), (left, y), (right, y));
            page.Text(left - 6, y, label, TickStyle, Anchor.End);
        }

        double pitch = (right - left) * across.StepShare;
        int every = (int)Math.Ceiling((TextMetrics.Widest(across.Ticks.Select(tick => tick.Label), TickStyle) + 8) / pitch);
        foreach ((int index, (double value, string label)) in across.Ticks.Index())
        {
            double x = At(value, 0).X;
            page.Line(new(Palette.Muted), (x, bottom), (x, bottom + 4));
            if (index % every == 0)
            {
                page.Text(x, bottom + 14, label, TickStyle, Anchor.Middle);
            }
        }

        page.Text((left + right) / 2, bottom + 30, across.Title, AxisStyle, Anchor.Middle);
        page.Text(Border + 3, (Top + bottom) / 2, up.Title, AxisStyle, Anchor.Middle, -90);
    }
}
