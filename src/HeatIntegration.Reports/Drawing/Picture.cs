namespace HeatIntegration.Reports.Drawing;

/// <summary>A finished drawing, with its size in pixels and a description for those who cannot see it.</summary>
internal sealed record Picture(SvgCanvas Canvas, double Width, double Height, string Description)
{
    /// <summary>One or more panels of equal width as one picture, in rows.</summary>
    public static Picture Tiled(IReadOnlyList<Picture> panels, int perRow, string description)
    {
        const double Gap = 10;
        var canvas = new SvgCanvas();
        (double y, double pitch) = (0, panels[0].Width + Gap);
        foreach (Picture[] row in panels.Chunk(perRow))
        {
            foreach ((int index, Picture panel) in row.Index())
            {
                canvas.Place(panel.Canvas, index * pitch, y);
            }

            y += row.Max(panel => panel.Height) + Gap;
        }

        return new(canvas, (Math.Min(perRow, panels.Count) * pitch) - Gap, y - Gap, description);
    }

    public Markup ToSvg() => Canvas.ToSvg(Width, Height, Description);

    public override string ToString() => ToSvg().ToString();
}
