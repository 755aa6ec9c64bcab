using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Machines;

namespace HeatIntegration.Reports.Grid;

/// <summary>Draws one period on a layout.</summary>
internal sealed class GridPainter
{
    private const double Border = 12, UntitledTop = 4;
    private static readonly TextStyle TitleStyle = new(14, IsBold: true);

    private readonly SvgCanvas canvas = new();
    private readonly GridLayout layout;
    private readonly GridRows rows;
    private readonly PeriodSimulation period;

    private GridPainter(GridLayout layout, PeriodSimulation period) => (this.layout, rows, this.period) = (layout, layout.Rows, period);

    /// <summary>Where on the picture the streams start.</summary>
    private double Origin => Math.Round(Border - layout.Margins.Left);

    /// <summary>The picture. One that stands alone has a title and tooltips, which a page supplies itself.</summary>
    public static Picture Paint(GridLayout layout, PeriodSimulation period, bool standsAlone)
    {
        var painter = new GridPainter(layout, period);
        layout.Margins.DrawHeadings(painter.canvas, layout.Rows.Top);
        layout.Bands.ForEach(band => painter.canvas.Strip(() => painter.DrawBand(band)));
        layout.PinchLinesIn(period).Where(line => line.Stops.Count > 0).ToList().ForEach(painter.DrawPinch);
        layout.Units.ForEach(sides => painter.DrawUnit(sides, standsAlone));
        return painter.Frame(standsAlone);
    }

    /// <summary>The names at the left of a page's diagram on their own, to be held in view while it scrolls.</summary>
    public static Picture PaintNames(GridLayout layout, PeriodSimulation period)
    {
        var painter = new GridPainter(layout, period);
        foreach (GridBand band in layout.Bands)
        {
            painter.DrawStripe(band, layout.Margins.NamesRight);
            layout.Margins.DrawLeftName(painter.canvas, band, band.EndsIn(period), layout.Rows[band.LeftEnd.Row]);
        }

        var page = new SvgCanvas();
        page.Place(painter.canvas, painter.Origin, UntitledTop);
        return new(page, Math.Floor(painter.Origin + layout.Margins.NamesRight), UntitledTop + layout.Rows.Bottom, "Stream names");
    }

    private Picture Frame(bool hasTitle)
    {
        var page = new SvgCanvas();
        double width = layout.Margins.Right - layout.Margins.Left, top = hasTitle ? Border + 22 : UntitledTop;
        string title = layout.Problem.Name is { } name ? $"{name}, period {period.Period.Name}" : $"Period {period.Period.Name}";
        if (hasTitle)
        {
            page.Text(Border + 8, Border + 10, TextMetrics.Shorten(title, TitleStyle, width - 8), TitleStyle);
        }

        page.Place(canvas, Origin, top);
        double bottom = GridKey.For(layout, period).Draw(page, Border + 8, top + rows.Bottom + 26, width - 8);
        return new(page, width + (2 * Border), bottom + Border, $"Grid diagram. {title}");
    }

    private void DrawStripe(GridBand band, double right)
    {
        string plain = band.Index % 2 == 0 ? Palette.Stripe : Palette.Paper;
        string colour = MachineKey.IsMachine(layout.Equipment, band.Name) ? Palette.MachineTint : plain;
        canvas.Rectangle(
            layout.Margins.Left, rows.TopOf(band), right - layout.Margins.Left, rows.BottomOf(band) - rows.TopOf(band), colour);
    }

    private void DrawBand(GridBand band)
    {
        DrawStripe(band, layout.Margins.Right);
        BandEnds? ends = band.EndsIn(period);
        bool Flows(GridEdge edge) => !period.HasFlows() || edge.TemperatureIn(period) is not null;

        // Branches share the pipe down from their fork, which is to look open if any of them is.
        foreach (GridEdge edge in band.Edges.OrderBy(Flows))
        {
            canvas.Line(GridStyle.PipePen(band, Flows(edge)), [.. Bend(edge.Left, edge, 1), .. Bend(edge.Right, edge, -1).AsEnumerable().Reverse()]);
        }

        string colour = ends is null && period.HasFlows() ? Palette.Idle : GridStyle.ColourOf(band);
        foreach (GridNode junction in band.Nodes.Where(node => node.Kind is GridNodeKind.Fork or GridNodeKind.Join))
        {
            if (layout.Marks.IsSplit(junction))
            {
                ChangeMarks.Draw(canvas, junction.X, rows[junction.Row], 3);
            }

            canvas.Circle(junction.X, rows[junction.Row], 3, colour);
            Write(junction);
        }

        (double tip, double back, double level) = band.RunsRight ? (layout.Width + 2, layout.Width - 10, rows[band.RightEnd.Row]) : (-2, 10, rows[band.LeftEnd.Row]);
        canvas.Polygon(colour, (tip, level), (back, level - 5), (back, level + 5));
        layout.Margins.Draw(canvas, band, ends, level);
    }

    /// <summary>The way from a node to the lane of one of its pipes.</summary>
    private (double X, double Y)[] Bend(GridNode node, GridEdge edge, int direction)
    {
        (double x, double from, double to) = (node.X, rows[node.Row], rows[edge.Row]);
        return node.Lane == edge.Lane ? [(x, to)] : [(x, from), (x, to - (Math.Sign(to - from) * GridStyle.Slant)), (x + (direction * GridStyle.Slant), to)];
    }

    private void DrawPinch(PinchLine line)
    {
        (double top, double bottom) = (line.Stops[0].Node.X, line.Stops[^1].Node.X);
        canvas.Text(top, rows.Top - 9, layout.PinchCaption(line.Pinch.Hot), GridStyle.PinchText, Anchor.Middle);
        canvas.Text(bottom, rows.Bottom + 10, layout.PinchCaption(line.Pinch.Cold), GridStyle.PinchText, Anchor.Middle);
        List<(double X, double Y)> run = [];
        foreach ((int index, (GridNode node, bool parts)) in line.Stops.Index())
        {
            double before = line.Stops[Math.Max(0, index - 1)].Node.X, track = rows.TrackOf(node);
            if (parts)
            {
                run.AddRange([(run.Count > 0 ? before : node.X, track), (node.X, track), (node.X, rows.BottomOf(node.Band))]);
            }

            if (run.Count > 0 && (!parts || index == line.Stops.Count - 1))
            {
                canvas.Line(line.Pen, [.. run]);
                run.Clear();
            }
        }
    }

    private void DrawUnit(List<GridNode> sides, bool hasTooltip)
    {
        ExchangerState state = period.Exchangers[sides[0].Exchanger];
        canvas.Unit(sides[0].Exchanger, string.Join(". ", ExchangerFacts.Of(state, period, layout.Problem).Prepend(ExchangerFacts.TitleOf(state.Exchanger))), hasTooltip, () =>
        {
            Pen pen = period.IsIdle(state) ? GridStyle.IdleLink : GridStyle.Link;
            if (sides is [var upper, var lower])
            {
                canvas.Line(pen, (upper.X, rows[upper.Row]), (upper.X, rows.TrackOf(lower)), (lower.X, rows.TrackOf(lower)), (lower.X, rows[lower.Row]));
            }

            sides.ForEach(side => DrawCircle(side, state, pen));
        });
    }

    private void DrawCircle(GridNode node, ExchangerState state, Pen pen)
    {
        (double x, double y) = (node.X, rows[node.Row]);
        if (layout.Marks.IsChanged(state.Exchanger))
        {
            ChangeMarks.Draw(canvas, x, y, GridStyle.Radius);
        }

        if (layout.Labels.HasBypass(node))
        {
            bool isOpen = state.Bypass >= Figures.LeastShare && node.TemperaturesIn(period).Inlet is not null;
            GridKey.DrawBypass(canvas, GridStyle.PipePen(node.Band, isOpen, 1.2), x, y, GridStyle.Loop, node.IsLower ? GridStyle.Loop : -GridStyle.Loop);
        }

        bool isTinted = !period.IsIdle(state) && layout.Labels.IsServed(node, state.Exchanger);
        canvas.Circle(x, y, GridStyle.Radius, !isTinted ? Palette.Paper : node.IsHotSide(state.Exchanger) ? Palette.ColdTint : Palette.HotTint, pen);
        if (layout.Labels.MarkOf(node, state.Exchanger) is { Length: > 0 } mark)
        {
            canvas.Text(x, y, mark, period.IsIdle(state) ? GridStyle.Note : GridStyle.Mark, Anchor.Middle);
        }

        Write(node);
    }

    private void Write(GridNode node)
    {
        foreach (NodeLabel label in layout.Labels.Of(node, period))
        {
            canvas.Text(node.X + label.X, rows[node.Band.RowOf(label.Lane)] + label.Y, label.Text, label.Style, label.Anchor);
        }
    }
}
