namespace HeatIntegration.Reports.Drawing;

/// <summary>A picture under construction. It uses no ids and no style sheet, so any number of pictures can share a page.</summary>
internal sealed class SvgCanvas
{
    private readonly Markup body = new();

    public void Line(Pen pen, params ReadOnlySpan<(double X, double Y)> points) => Shape("polyline", points, "none", pen);

    public void Polygon(string fill, params ReadOnlySpan<(double X, double Y)> points) => Shape("polygon", points, fill, null);

    public void Circle(double x, double y, double radius, string fill, Pen? pen = null)
    {
        body.Add($"<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"");
        Finish(fill, pen);
    }

    public void Rectangle(double x, double y, double width, double height, string fill, Pen? pen = null)
    {
        body.Add($"<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
        Finish(fill, pen);
    }

    /// <summary>Writes one line of text, whose middle is at the height <paramref name="y"/>.</summary>
    public void Text(double x, double y, string text, TextStyle style, Anchor anchor = Anchor.Start, double degrees = 0)
    {
        body.Add($"<text x=\"{x}\" y=\"{y + (0.35 * style.Size)}\" font-size=\"{style.Size}\" fill=\"{style.Colour}\"");
        body.AddTrusted(anchor switch { Anchor.Middle => " text-anchor=\"middle\"", Anchor.End => " text-anchor=\"end\"", _ => "" });
        body.AddTrusted(style.IsBold ? " font-weight=\"bold\"" : "");
        if (TextMetrics.IsPinned(text))
        {
            // Where Arial is missing, a wider font must still fit the room that was measured.
            body.Add($" textLength=\"{TextMetrics.Width(text, style)}\" lengthAdjust=\"spacingAndGlyphs\"");
        }

        if (degrees != 0)
        {
            body.Add($" transform=\"rotate({degrees} {x} {y})\"");
        }

        body.Add($">{text}</text>");
    }

    /// <summary>Groups what <paramref name="draw"/> draws, under a text that shows on hover.</summary>
    public void Titled(string title, Action draw)
    {
        body.Add($"<g><title>{title}</title>");
        draw();
        body.Add($"</g>");
    }

    /// <summary>Groups the parts of one stream, which a page lights up under the pointer.</summary>
    public void Strip(Action draw)
    {
        body.Add($"<g data-stream=\"\">");
        draw();
        body.Add($"</g>");
    }

    /// <summary>Groups the parts of one exchanger so that it can take the focus. A page shows the details itself; a lone picture needs a tooltip.</summary>
    public void Unit(int index, string details, bool hasTooltip, Action draw)
    {
        body.Add($"<g data-unit=\"{index}\" tabindex=\"0\" role=\"img\" aria-label=\"{details}\">");
        if (hasTooltip)
        {
            body.Add($"<title>{details}</title>");
        }

        draw();
        body.Add($"</g>");
    }

    /// <summary>Draws another canvas with its origin at this point.</summary>
    public void Place(SvgCanvas other, double x, double y) => body.Add($"<g transform=\"translate({x} {y})\">{other.body}</g>");

    /// <summary>The finished <c>svg</c> element, with a description for those who cannot see it.</summary>
    public Markup ToSvg(double width, double height, string description)
    {
        (width, height) = (Math.Ceiling(width), Math.Ceiling(height));
        return new Markup()
            .Add($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"")
            .Add($" role=\"group\" aria-label=\"{description}\" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\"")
            .Add($" stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\" xml:space=\"preserve\">")
            .Add($"<rect width=\"{width}\" height=\"{height}\" fill=\"{Palette.Paper}\"/>{body}</svg>");
    }

    private void Shape(string element, ReadOnlySpan<(double X, double Y)> points, string fill, Pen? pen)
    {
        body.Add($"<{element} points=\"");
        foreach ((double x, double y) in points)
        {
            body.Add($"{x},{y} ");
        }

        body.Add($"\"");
        Finish(fill, pen);
    }

    private void Finish(string fill, Pen? pen)
    {
        body.Add($" fill=\"{fill}\"");
        if (pen is { } line)
        {
            body.Add($" stroke=\"{line.Colour}\" stroke-width=\"{line.Width}\"");
            if (line.Dashes is not null)
            {
                body.Add($" stroke-dasharray=\"{line.Dashes}\"");
            }
        }

        body.Add($"/>");
    }
}
