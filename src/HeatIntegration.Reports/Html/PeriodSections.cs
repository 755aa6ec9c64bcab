using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Html;

/// <summary>The period switch, and what it switches: the grid diagram, the exchangers, the curves and the streams.</summary>
internal sealed class PeriodSections(Markup page, ReportSource source, GridLayout? layout)
{
    /// <summary>Pixels. A wider diagram may have to scroll, so its names are held in view and the reader is offered the whole of it at once.</summary>
    private const double WideDiagram = 1400;

    /// <summary>Pixels. A longer title is cut short, so the card repeats it in full while it floats.</summary>
    private const double WidestCardTitle = 240;

    public void Add()
    {
        if (source.Shown.All(view => view.Target is null && view.Simulation is null))
        {
            return;
        }

        page.Add($"<div class=\"periods\">");
        AddSwitch();
        foreach ((int index, PeriodView view) in source.Shown.Index())
        {
            page.Add($"\n<section class=\"period\" id=\"period-{index}\">").Heading($"Period {view.Name}").Note(Outline(view));
            AddPeriod(view);
            page.Add($"</section>");
        }

        page.Add($"</div>\n");
    }

    private string Outline(PeriodView view)
    {
        IEnumerable<string> loads = view.Loads is null ? [] : source.Problem.Utilities.Where(utility => view.LoadOf(utility) > 0)
            .Select(utility => $"{utility.Name} {Figures.Amount(view.Loads[utility.Name])} kW").DefaultIfEmpty("no utility");
        bool hasNoPinch = view.Target is { IsFeasible: true, Pinches.IsEmpty: true, ProcessPinches.IsEmpty: true };
        string?[] parts =
            [$"{Figures.Amount(view.Hours)} h per year", view.Period.IsShort ? "short" : null, .. loads, hasNoPinch ? "no pinch" : null];
        return string.Join(" · ", parts.OfType<string>());
    }

    private void AddSwitch()
    {
        if (source.Shown.Count == 1)
        {
            return;
        }

        page.Add($"<div class=\"switch\" role=\"radiogroup\" aria-label=\"Period\"><b>Period</b>");
        foreach ((int index, PeriodView view) in source.Shown.Index())
        {
            page.Add($"<label><input type=\"radio\" name=\"period\" id=\"show-{index}\"{(index == 0 ? " checked" : "")}>{view.Name}{(view.Rating is { IsOperable: false } ? " (misses)" : "")}</label>");
        }

        page.Add($"</div>");
    }

    private void AddPeriod(PeriodView view)
    {
        page.Warning(view.Target?.Message);
        foreach (Miss miss in view.Rating?.Misses ?? [])
        {
            page.Warning($"{miss.Stream} misses its target by {Figures.Amount(miss.Kelvin, 3)} K ({Figures.Amount(miss.Heat)} kW). The limit is {miss.Limit.Description}.");
        }

        if (layout is not null)
        {
            AddDiagram(layout, view.Simulation!);
        }

        NetworkTables? tables = view.Running is { } running ? new(source.Problem, [running], namesPeriods: false) : null;
        if (tables is not null)
        {
            const string Rejoined = "Outlets are taken after an exchanger's own bypass has rejoined.";
            string law = NetworkTables.HasShells(source.Problem) ? "Q = U × A × Ft × LMTD" : "Q = U × A × LMTD, counter-current";
            page.Table(tables.Exchangers(), $"{law}, with 1/U = 1/h(hot) + 1/h(cold) + any fouling. {Rejoined}")
                .Table(tables.Bypasses(), "Inside the bypass: the smaller LMTD is what lets the installed area pass only this load.")
                .Table(tables.Zones(), "These exchangers have kinked curves. Their LMTD is the load over the sum of each zone's Q / LMTD.");
        }

        if (view.Target is { IsFeasible: true } target)
        {
            var charts = new CurveCharts(source.Problem, target, source.Result.Equipment);
            page.Row(row => row.Figure(charts.Composite()).Figure(charts.Grand()));
        }

        if (view.Running is not null)
        {
            AddCards(view.Running);
        }

        page.Table(TargetTables.Streams(source.Problem, [view], namesPeriods: false));
    }

    private void AddDiagram(GridLayout grid, PeriodSimulation period)
    {
        if (period.HasFlows())
        {
            page.Add($"<p class=\"note hint\">Point at an exchanger, or tab to it, for its details.</p>");
        }
        else
        {
            page.Note("The network has no loads for this period, so only its piping is drawn, with the streams' targets.");
        }

        Picture diagram = GridPainter.Paint(grid, period, standsAlone: false);
        if (diagram.Width <= WideDiagram)
        {
            page.Add($"<div class=\"grid\">").Figure(diagram).Add($"</div>");
            return;
        }

        Picture names = GridPainter.PaintNames(grid, period);
        page.Add($"<label class=\"fit\"><input type=\"checkbox\"> Shrink the diagram to the window</label><div class=\"grid wide\"><figure class=\"scrolls\">")
            .Add($"<div style=\"--width:{Math.Ceiling(diagram.Width)};--names:{names.Width}\">{diagram.ToSvg()}<div class=\"names\" aria-hidden=\"true\">{names.ToSvg()}</div></div></figure></div>");
    }

    private void AddCards(PeriodSimulation period)
    {
        page.Add($"<h3>Temperature against heat in each exchanger</h3><div class=\"cards\">");
        foreach ((int index, ExchangerState state) in period.Exchangers.Index())
        {
            Markup top = state.Profile.IsEmpty ? new Markup().Add($"<h4>{ExchangerFacts.TitleOf(state.Exchanger)}</h4>") : ExchangerChart.Draw(state, source.Problem).ToSvg();
            page.Add($"<div class=\"slot\"><div class=\"card\" data-card=\"{index}\">{top}");
            if (TextMetrics.Width(ExchangerFacts.TitleOf(state.Exchanger), new(13, IsBold: true)) > WidestCardTitle)
            {
                page.Add($"<p class=\"full\">{ExchangerFacts.TitleOf(state.Exchanger)}</p>");
            }

            page.Add($"<ul>");
            foreach (string fact in ExchangerFacts.Of(state, period, source.Problem))
            {
                page.Add($"<li>{fact}</li>");
            }

            page.Add($"</ul></div></div>");
        }

        page.Add($"</div>");
    }
}
