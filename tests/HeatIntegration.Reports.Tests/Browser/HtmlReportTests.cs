using HeatIntegration.Networks;
using Microsoft.Playwright;

namespace HeatIntegration.Reports.Tests.Browser;

public sealed class HtmlReportTests
{
    [Test]
    public async Task Switching_period_shows_that_periods_loads_even_without_scripts()
    {
        await using OpenReport report = await OpenReport.OfAsync(Results.Sample, runsScripts: false);
        ILocator loads = report.Page.Locator("[data-unit] text:visible", new() { HasText = "kW" });
        ILocator firstRow = report.Page.Locator(".period:visible table").First.Locator("tbody tr").First;
        Assert.That(await loads.AllTextContentsAsync(), Is.EqualTo(["450 kW", "320 kW", "630 kW"]));
        Assert.That(await firstRow.InnerTextAsync(), Does.StartWith("E1\tH1\tC1\t450\t"));

        await report.Page.GetByRole(AriaRole.Radio, new() { Name = "P2" }).CheckAsync();

        Assert.That(await loads.AllTextContentsAsync(), Is.EqualTo(["360 kW", "210 kW", "630 kW"]));
        Assert.That(await firstRow.InnerTextAsync(), Does.StartWith("E1\tH1\tC1\t360\t"));
        Assert.That(report.Complaints, Is.Empty);
    }

    [Test]
    public async Task Hover_and_focus_bring_up_that_exchangers_details()
    {
        await using OpenReport report = await OpenReport.OfAsync(Results.Sample);
        Task<string[]> Floating() => report.Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('.card')].filter(card => getComputedStyle(card).position === 'fixed').map(card => card.innerText)");
        Assert.That(await Floating(), Is.Empty);

        await report.Page.Locator("#period-0 [data-unit='1']").FocusAsync();
        Assert.That(await Floating(), Has.Length.EqualTo(1).And.All.Contain("Load 320 kW"));

        await report.Page.Locator("#period-0 [data-unit='0'] circle").First.HoverAsync(new() { Force = true });
        Assert.That(await Floating(), Has.Length.EqualTo(1).And.All.Contain("Load 450 kW").And.All.Contain("Hot side 200 to 125 °C"));
    }

    [Test]
    public async Task The_names_stay_in_view_and_level_with_their_streams_while_a_wide_diagram_scrolls()
    {
        string[] units = [.. Enumerable.Range(1, 45).Select(index => $"E{index}")];
        Network network = units.Aggregate(new NetworkBuilder(), (builder, unit) => builder.Exchanger(unit, "H1", "C1", loads: [("P1", 9)]))
            .Route("H1", units.Select(Route.Through)).Route("C1", units.Reverse().Select(Route.Through)).Build();
        await using OpenReport report = await OpenReport.OfAsync(Results.Checked(Results.SampleProblem, network));

        await report.Page.Locator("#period-0 .grid figure").EvaluateAsync("figure => figure.scrollTo(900, 0)");

        ILocator names = report.Page.Locator("#period-0 .grid text", new() { HasText = "C2" });
        (var scrolled, var held) = ((await names.First.BoundingBoxAsync())!, (await names.Last.BoundingBoxAsync())!);
        Assert.That(scrolled.X, Is.Negative);
        Assert.That(held.X, Is.InRange(0, 100));
        Assert.That(held.Y, Is.EqualTo(scrolled.Y).Within(1));
    }

    [Test]
    public async Task Print_has_every_period_and_no_switch()
    {
        await using OpenReport report = await OpenReport.OfAsync(Results.Sample);
        await report.Page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.That(await report.Page.Locator(".period:visible h2").AllTextContentsAsync(), Is.EqualTo(["Period P1", "Period P2"]));
        Assert.That(await report.Page.Locator(".switch").IsVisibleAsync(), Is.False);
    }

    [Test]
    public async Task Hostile_names_stay_inert_and_read_as_typed()
    {
        await using OpenReport report = await OpenReport.OfAsync(Results.Hostile);
        string text = await report.Page.Locator("body").InnerTextAsync();

        Assert.That(Results.HostileNames.Where(name => !text.Contains(name, StringComparison.Ordinal)), Is.Empty);
        Assert.That(await report.Page.TitleAsync(), Is.EqualTo(Results.Hostile.Problem.Name));
        Assert.That(await report.Page.Locator("script, img, [onerror]").CountAsync(), Is.Zero);
        Assert.That(await report.CollisionsAsync(), Is.Empty);
        Assert.That(report.Complaints, Is.Empty);
    }
}
