using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Html;

/// <summary>The pieces of which the report's sections are made.</summary>
internal static class Page
{
    /// <summary>Below this scale a picture's figures are hard to read, so it scrolls instead.</summary>
    private const double LeastScale = 0.8;

    private const int MostRows = 1000;

    public static Markup Heading(this Markup page, string text) => page.Add($"<h2>{text}</h2>");

    public static Markup Note(this Markup page, string? text) => text is null ? page : page.Add($"<p class=\"note\">{text}</p>");

    public static Markup Warning(this Markup page, string? text) =>
        text?.Split('\n').Aggregate(page, (markup, line) => markup.Add($"<p class=\"warning\">{line}</p>")) ?? page;

    public static Markup Figure(this Markup page, Picture picture) =>
        page.Add($"<figure class=\"scrolls\" style=\"--least:{LeastScale * picture.Width}px\">{picture.ToSvg()}</figure>");

    /// <summary>Pictures or tables side by side, as far as the width allows.</summary>
    public static Markup Row(this Markup page, Func<Markup, Markup> content) => page.Add($"<div class=\"row\">{content(new())}</div>");

    /// <summary>A table with a note under it; nothing where it has no rows.</summary>
    public static Markup Table(this Markup page, Table table, string? note = null)
    {
        if (table.RowCount == 0)
        {
            return page;
        }

        page.Add($"<div class=\"table\"><div class=\"scrolls\"><table><caption>{table.Title}</caption><thead><tr>");
        table.Columns.ForEach(column => page.Add($"<th scope=\"col\"{ClassOf(column)}>{column.Heading}<small>{column.Unit}</small></th>"));
        page.Add($"</tr></thead><tbody>");
        for (int row = 0; row < Math.Min(table.RowCount, MostRows); row++)
        {
            page.Add($"<tr>");
            table.Columns.ForEach(column => page.Add($"<td{ClassOf(column)}>{column.TextAt(row)}</td>"));
            page.Add($"</tr>");
        }

        return page.Add($"</tbody></table></div>")
            .Note(table.RowCount > MostRows ? $"These are the first {Figures.Amount(MostRows)} of {Figures.Count(table.RowCount, "row")}. The workbook has them all." : null)
            .Note(note).Add($"</div>");
    }

    private static Markup ClassOf(Column column) => new Markup().AddTrusted(column.Format is null ? " class=\"t\"" : "");
}
