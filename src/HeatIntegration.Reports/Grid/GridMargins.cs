using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Grid;

/// <summary>What stands beside the streams: names and hot-end temperatures on the left; cold-end temperatures, flows and duties on the right.</summary>
internal sealed class GridMargins
{
    private const double WidestName = 170, Gap = 12;

    /// <summary>Enough for accents on capitals, which rise above the font's own line.</summary>
    private const double NameLineHeight = 17;

    /// <summary>Beyond this length a stream's name is too far away to be seen from its right end.</summary>
    private const double NamedTwiceWidth = 1200;

    private static readonly TextStyle NameStyle = new(12, IsBold: true), EndStyle = new(12), FigureStyle = new(11, Palette.Muted);

    private readonly double length, nameWidth, endWidth, flowEnd, dutyEnd;

    public GridMargins(List<GridBand> bands, IReadOnlyList<PeriodSimulation> periods, double length)
    {
        List<BandEnds> ends = [.. periods.SelectMany(period => bands.Select(band => band.EndsIn(period))).OfType<BandEnds>().Distinct()];
        this.length = length;
        nameWidth = TextMetrics.Widest(bands.SelectMany(NameLines), NameStyle);
        endWidth = TextMetrics.Widest(ends.SelectMany(each => new[] { each.Inlet, each.Outlet }).Select(Figures.Temperature), EndStyle);
        flowEnd = length + 6 + endWidth + Gap + TextMetrics.Widest(ends.Select(FlowOf).Append("kW/K"), FigureStyle);
        dutyEnd = flowEnd + Gap + TextMetrics.Widest(ends.Select(each => Figures.Amount(each.Heat)).Append("absent"), FigureStyle);
    }

    /// <summary>The left edge, which lies before the streams start and so is negative.</summary>
    public double Left => -(8 + nameWidth + Gap + endWidth + 6);

    public double NamesRight => Left + 8 + nameWidth + (Gap / 2);

    public double Right => dutyEnd + 8 + (length > NamedTwiceWidth ? Gap + nameWidth : 0);

    public void DrawHeadings(SvgCanvas canvas, double bottom)
    {
        foreach ((double x, string quantity, string unit) in new[] { (flowEnd, "CP", "kW/K"), (dutyEnd, "Duty", "kW") })
        {
            canvas.Text(x, bottom - 22, quantity, FigureStyle, Anchor.End);
            canvas.Text(x, bottom - 9, unit, FigureStyle, Anchor.End);
        }
    }

    public void Draw(SvgCanvas canvas, GridBand band, BandEnds? ends, double y)
    {
        string colour = ColourOf(band, ends);
        DrawLeftName(canvas, band, ends, y);
        if (length > NamedTwiceWidth)
        {
            DrawName(canvas, band, dutyEnd + Gap, y, colour);
        }

        canvas.Text(dutyEnd, y, ends is null ? "absent" : Figures.Amount(ends.Heat), FigureStyle, Anchor.End);
        if (ends is not null)
        {
            canvas.Text(-6, y, Figures.Temperature(band.RunsRight ? ends.Inlet : ends.Outlet), EndStyle with { Colour = colour }, Anchor.End);
            canvas.Text(length + 6, y, Figures.Temperature(band.RunsRight ? ends.Outlet : ends.Inlet), EndStyle with { Colour = colour });
            canvas.Text(flowEnd, y, FlowOf(ends), FigureStyle, Anchor.End);
        }
    }

    public void DrawLeftName(SvgCanvas canvas, GridBand band, BandEnds? ends, double y) => DrawName(canvas, band, Left + 8, y, ColourOf(band, ends));

    private static string ColourOf(GridBand band, BandEnds? ends) => ends is null ? Palette.Muted : GridStyle.ColourOf(band);

    private static string FlowOf(BandEnds ends) => ends.HeatCapacityFlow is { } flow ? Figures.Amount(flow) : "–";

    private static List<string> NameLines(GridBand band) => TextMetrics.Wrap(band.Name, NameStyle, WidestName, mostLines: 2);

    private static void DrawName(SvgCanvas canvas, GridBand band, double x, double y, string colour) => canvas.Titled(band.Name, () =>
    {
        List<string> lines = NameLines(band);
        foreach ((int index, string line) in lines.Index())
        {
            canvas.Text(x, y + ((index - ((lines.Count - 1) / 2.0)) * NameLineHeight), line, NameStyle with { Colour = colour });
        }
    });
}
