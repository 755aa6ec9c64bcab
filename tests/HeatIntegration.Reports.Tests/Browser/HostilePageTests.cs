namespace HeatIntegration.Reports.Tests.Browser;

public sealed class HostilePageTests
{
    [Test]
    public async Task Names_stay_inert_and_within_the_page(
        [ValueSource(typeof(HostileResults), nameof(HostileResults.Kinds))] string kind, [Values(0, 2000)] int padding)
    {
        await using OpenReport report = await OpenReport.OfAsync(HostileResults.Of(kind, padding));

        Assert.That(await report.Page.Locator("body").InnerTextAsync(), Does.Contain("<script>x()</script>\"'&amp;]]>[red]{0}"));
        Assert.That(await report.Page.Locator("script").CountAsync(), Is.Zero);
        Assert.That(await report.Page.EvaluateAsync<int>("document.documentElement.scrollWidth - innerWidth"), Is.AtMost(0));
        Assert.That(await report.CollisionsAsync(), Is.Empty);
        Assert.That(report.Complaints, Is.Empty);
    }
}
