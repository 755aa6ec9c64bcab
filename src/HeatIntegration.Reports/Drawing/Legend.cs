namespace HeatIntegration.Reports.Drawing;

/// <summary>A key to a picture: symbols with their meanings, flowing over as many lines as they need.</summary>
internal sealed class Legend
{
    private const double SymbolWidth = 28, LineHeight = 20, Spacing = 18;
    private static readonly TextStyle Style = new(11);

    private readonly List<(string Meaning, Action<SvgCanvas, double, double> Draw)> entries = [];

    /// <summary>Adds a symbol, which is drawn around the point that it is given.</summary>
    public void Add(string meaning, Action<SvgCanvas, double, double> draw) => entries.Add((meaning, draw));

    public void Add(string meaning, Pen pen) =>
        Add(meaning, (canvas, x, y) => canvas.Line(pen, (x - (SymbolWidth / 2), y), (x + (SymbolWidth / 2), y)));

    /// <summary>Draws the key, and returns the height at which it ends.</summary>
    public double Draw(SvgCanvas canvas, double left, double top, double width)
    {
        (double x, double y) = (0, top + (LineHeight / 2));
        foreach ((string meaning, Action<SvgCanvas, double, double> draw) in entries)
        {
            string shown = TextMetrics.Shorten(meaning, Style, width - SymbolWidth - 6);
            double room = SymbolWidth + 6 + TextMetrics.Width(shown, Style);
            if (x > 0 && x + room > width)
            {
                (x, y) = (0, y + LineHeight);
            }

            draw(canvas, left + x + (SymbolWidth / 2), y);
            canvas.Text(left + x + SymbolWidth + 6, y, shown, Style);
            x += room + Spacing;
        }

        return entries.Count == 0 ? top : y + (LineHeight / 2);
    }
}
