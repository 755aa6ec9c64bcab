using HeatIntegration.Files;

namespace HeatIntegration.Reports.Tests.Browser;

public sealed class LayoutTests
{
    [Test]
    public Task The_papers_examples_are_tidy([Values(1, 2)] int number) => AssertTidy(HtmlReport.ToHtml(Results.Designed(CasePaths.Example(number))));

    [TestCase("plants/zweifel.json")]
    [TestCase("cost/luo-20.json")]
    [TestCase("files/pulp-mill.xlsx")]
    public Task Public_cases_are_tidy(string name) => AssertTidy(HtmlReport.ToHtml(Results.Designed(CasePaths.External(name))));

    [Test]
    public Task A_rating_of_many_periods_is_tidy() => AssertTidy(HtmlReport.ToHtml(Results.RatedHours(40)));

    [Test]
    public async Task Tangled_piping_is_drawn_without_collisions()
    {
        IEnumerable<string> diagrams = Enumerable.Range(0, 30).Select(TangledNetworks.Make).Select((result, seed) => GridDiagram.ToSvg(result, result.Problem.Periods[seed % 3].Name));
        await AssertTidy(PageOf(diagrams));
    }

    [Test]
    public Task A_wider_font_than_Arial_still_fits() =>
        AssertTidy(HtmlReport.ToHtml(Results.Sample).Replace("</style>", "svg { font-family: 'DejaVu Sans', Verdana, monospace; }</style>", StringComparison.Ordinal));

    [Test]
    public Task The_curves_of_the_edge_cases_are_tidy() => AssertTidy(PageOf(
        Directory.GetFiles(CasePaths.Own("edge"), "*.json").Select(path => Synthesis.Target(ProblemFile.Read(path).Problem)).Where(result => result.Targets!.IsFeasible)
            .SelectMany(result => new[] { Charts.CompositeCurves(result), Charts.GrandCompositeCurve(result), Charts.UtilitiesByPeriod(result) })));

    [Test]
    public Task Shells_trims_and_cautions_are_tidy() => AssertTidy(HtmlReport.ToHtml(PracticeReportTests.Finished("distillation")));

    [Test]
    public Task A_sweep_is_tidy() => AssertTidy(HtmlReport.ToHtml(Synthesis.Sweep(Results.SampleProblem)));

    [Test]
    public async Task The_search_for_collisions_finds_each_kind()
    {
        await using OpenReport report = await OpenReport.OfAsync(PageOf(["""
            <svg aria-label="x" width="200" height="100"><text x="10" y="20">one</text><text x="20" y="24">two</text><text x="190" y="20">three</text>
            <text x="10" y="60">four</text><polyline points="20,40 20,90"/><g data-unit="0"><circle cx="100" cy="60" r="9"/></g></svg>
            """]));

        Assert.That(await report.CollisionsAsync(), Is.EquivalentTo(["x: 'two' overlaps 'one'", "x: 'three' is clipped", "x: a line runs through 'four'"]));
    }

    private static string PageOf(IEnumerable<string> pictures) => "<!DOCTYPE html><meta charset=\"utf-8\"><link rel=\"icon\" href=\"data:,\">" + string.Join("<br>", pictures);

    private static async Task AssertTidy(string html)
    {
        await using OpenReport report = await OpenReport.OfAsync(html);
        Assert.That(await report.Page.Locator("svg text").CountAsync(), Is.GreaterThan(20));
        Assert.That(await report.CollisionsAsync(), Is.Empty);
        Assert.That(report.Complaints, Is.Empty);
    }
}
