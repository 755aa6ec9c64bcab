namespace HeatIntegration.Reports.Drawing;

/// <summary>A finished drawing, with its size in pixels and a description for those who cannot see it.</summary>
internal sealed record Picture(SvgCanvas Canvas, double Width, double Height, string Description)
{
    public Markup ToSvg() => Canvas.ToSvg(Width, Height, Description);

    public override string ToString() => ToSvg().ToString();
}
