using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>A row of a bar chart: a value for each column, null where there is none.</summary>
internal sealed record BarRow(string Name, string Colour, IReadOnlyList<double?> Values);

/// <summary>Bars in rows and columns, all to one scale, each with its figure. Nothing has to be told by its colour.</summary>
internal static class BarChart
{
    private const double Border = 12, RowHeight = 22, WidestName = 300, Gap = 14, PreferredWidth = 760, LongestBar = 260, ShortestBar = 24;
    private static readonly TextStyle TitleStyle = new(13, IsBold: true), HeadingStyle = new(11, IsBold: true), Plain = new(11);

    public static Picture Draw(string title, IReadOnlyList<string> columns, IReadOnlyList<BarRow> rows)
    {
        double[] values = [.. rows.SelectMany(row => row.Values).OfType<double>()];
        double largest = values.Select(Math.Abs).DefaultIfEmpty().Max(), figureWidth = TextMetrics.Widest(values.Select(value => Figures.Amount(value)), Plain);
        double left = Border + 4 + Math.Min(WidestName, TextMetrics.Widest(rows.Select(row => row.Name), Plain)) + Gap;
        double bar = Math.Clamp(((PreferredWidth - left) / columns.Count) - figureWidth - 5 - Gap, ShortestBar, LongestBar), pitch = figureWidth + 5 + bar + Gap;
        double width = Math.Max(left + (columns.Count * pitch), TextMetrics.Width(title, TitleStyle) + Border) + Border;
        double y = columns.Any(column => column.Length > 0) ? 50 : 30;
        var canvas = new SvgCanvas();
        canvas.Text(Border, 14, title, TitleStyle);
        foreach ((int index, string column) in columns.Index().Where(each => each.Item.Length > 0))
        {
            canvas.Titled(column, () => canvas.Text(left + (index * pitch), y - 11, TextMetrics.Shorten(column, HeadingStyle, pitch - 6), HeadingStyle));
        }

        foreach (BarRow row in rows)
        {
            double middle = y + (RowHeight / 2);
            canvas.Line(new(Palette.Rule), (Border, y), (width - Border, y));
            canvas.Titled(row.Name, () => canvas.Text(Border + 4, middle, TextMetrics.Shorten(row.Name, Plain, WidestName), Plain));
            foreach ((int index, double? value) in row.Values.Index())
            {
                double x = left + (index * pitch), length = value is null or 0 ? 0 : Math.Max(1, bar * Math.Abs(value.Value) / largest);

                // A credit is drawn hollow.
                canvas.Rectangle(x, middle - 6, length, 12, value < 0 ? Palette.Paper : row.Colour, value < 0 ? new(row.Colour) : null);
                canvas.Text(x + length + (length > 0 ? 5 : 0), middle, Figures.Amount(value ?? double.NaN), length > 0 ? Plain : Plain with { Colour = Palette.Muted });
            }

            y += RowHeight;
        }

        canvas.Line(new(Palette.Rule), (Border, y), (width - Border, y));
        return new(canvas, width, y + Border, title);
    }
}
