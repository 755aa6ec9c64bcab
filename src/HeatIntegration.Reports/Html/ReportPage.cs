using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;

namespace HeatIntegration.Reports.Html;

/// <summary>Puts the HTML report together. It holds no script: the period switch and the details on hover are style rules.</summary>
internal static class ReportPage
{
    private const int MostWarningsUnfolded = 10;

    private static readonly string StyleSheet = ReadStyleSheet();

    public static string Render(ReportSource source)
    {
        GridLayout? layout = source.LayOut(source.Shown);
        string title = source.Problem.Name ?? "Heat integration report";
        Markup page = new Markup()
            .Add($"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
            .Add($"<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\"><link rel=\"icon\" href=\"data:,\">")
            .Add($"<title>{title}</title><style>").AddTrusted(StyleSheet).Add($"{SwitchRules(source.Shown.Count, layout)}</style></head>\n<body><main>")
            .Add($"<header><h1>{title}</h1>").Note(Basis(source)).Note(source.Problem.Source).Add($"</header>");
        AddSummary(page, source);
        AddWarnings(page, source.Result);
        var sections = new OverallSections(page, source);
        RetrofitSections.Add(page, source);
        sections.AddFindings();
        DiagnosisSection.Add(page, source);
        new PeriodSections(page, source, layout).Add();
        DesignSections.Add(page, source);
        sections.AddComparisons();
        return page.Add($"</main></body></html>\n").ToString();
    }

    private static string Basis(ReportSource source)
    {
        int streams = source.Problem.Periods.SelectMany(period => period.Streams).Where(stream => stream.Duty > 0).DistinctBy(stream => stream.Name).Count();
        string inside = source.Problem.ExchangerApproach is { } approach ? $", and {Figures.Amount(approach)} K inside exchangers" : "";
        string own = source.Problem.Periods.Any(period => period.Streams.Any(stream => stream.ApproachContribution is not null)) ? ", where streams have no contribution of their own" : "";
        return $"{Figures.Count(streams, "process stream")} in {Figures.Count(source.Periods.Count, "period")}. Minimum approach {Figures.Amount(source.Problem.MinApproach)} K{own}{inside}.";
    }

    private static void AddSummary(Markup page, ReportSource source)
    {
        page.Add($"<dl class=\"summary\">");
        foreach (Headline headline in Summary.Of(source))
        {
            page.Add($"<div><dt>{headline.Name}</dt><dd>{Figures.Amount(headline.Value)} <small>{headline.Unit}</small></dd><dd>{headline.Remark}</dd></div>");
        }

        page.Add($"</dl>");
    }

    /// <summary>A long list is folded after its first few, so that it does not push the answer off the screen.</summary>
    private static void AddWarnings(Markup page, SynthesisResult result)
    {
        List<string> warnings = [.. Summary.Warnings(result).Union(result.Warnings)];
        int unfolded = Math.Min(warnings.Count, MostWarningsUnfolded);
        warnings.GetRange(0, unfolded).ForEach(warning => page.Warning(warning));
        if (warnings.Count > unfolded)
        {
            page.Add($"<details><summary>{Figures.Count(warnings.Count - unfolded, "more warning")}</summary>");
            warnings.GetRange(unfolded, warnings.Count - unfolded).ForEach(warning => page.Warning(warning));
            page.Add($"</details>");
        }
    }

    /// <summary>The rules hide periods rather than show them, so that print, and a browser too old for them, gets every period.</summary>
    private static Markup SwitchRules(int periodCount, GridLayout? layout)
    {
        Markup rules = new Markup().AddTrusted("@media screen {\n");
        for (int period = 0; period < periodCount; period++)
        {
            rules.Add($".periods:has(#show-{period}:checked) .period:not(#period-{period}) {{ display: none; }}\n");
        }

        // The card of the exchanger pointed at floats in the corner away from it.
        foreach (GridNode unit in layout?.Units.Select(sides => sides[0]) ?? [])
        {
            rules.Add($".period:is(:has([data-unit=\"{unit.Exchanger}\"]:hover), :has([data-unit=\"{unit.Exchanger}\"]:focus):not(:has([data-unit]:hover))) [data-card=\"{unit.Exchanger}\"]")
                .Add($" {{ --floating: block; position: fixed; z-index: 2; height: auto; bottom: 12px; {(unit.X > layout!.Width / 2 ? "left" : "right")}: 12px; box-shadow: 0 2px 12px #0004; pointer-events: none; }}\n");
        }

        return rules.AddTrusted("}\n");
    }

    private static string ReadStyleSheet()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
