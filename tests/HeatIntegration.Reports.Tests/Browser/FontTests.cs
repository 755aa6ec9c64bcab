using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tests.Browser;

public sealed class FontTests
{
    private const string Head = "<!DOCTYPE html><meta charset=\"utf-8\"><link rel=\"icon\" href=\"data:,\">";

    [TestCase("WM#+<=>~ tfr 0123456789")]
    [TestCase("Kühler für Rohöl +1000")]
    [TestCase("ЖШЩЮ")]
    [TestCase("шщжюы")]
    [TestCase("ÆŒæœǄω")]
    [TestCase("ẪỄẲÅỆgjỵ")]
    [TestCase("熱交換器 reboiler ")]
    [TestCase("مبادل حراري ")]
    [TestCase("ᙱᙶ‱Ⅷ⟹😴")]
    public async Task Wide_names_fit_every_drawing(string letters)
    {
        SynthesisResult result = NamedIn(letters);
        string page = HtmlReport.ToHtml(result).Replace("</body>", $"{GridDiagram.ToSvg(result)}</body>", StringComparison.Ordinal);
        await using OpenReport report = await OpenReport.OfAsync(page);

        Assert.That(await report.Page.Locator("body > svg").CountAsync(), Is.EqualTo(1));
        Assert.That(await report.CollisionsAsync(), Is.Empty);
    }

    [Test]
    public async Task No_Latin_Greek_or_Cyrillic_letter_is_wider_in_DejaVu_Sans_than_its_room([Values] bool isBold)
    {
        await using OpenReport report = await OpenReport.OfAsync(Head);
        await RequireDejaVuAsync(report);

        // Beyond this, DejaVu Sans has gaps that other fonts fill.
        const int LastCyrillic = 0x4FF;
        string[] letters = [.. Enumerable.Range(' ', LastCyrillic - ' ' + 1).Select(code => ((char)code).ToString()), "–", "−", "…", "→"];
        double[] widths = await report.Page.EvaluateAsync<double[]>(
            """
            ([font, letters]) => {
              const context = Object.assign(document.createElement('canvas').getContext('2d'), { font });
              return letters.map(letter => context.measureText(letter).width);
            }
            """,
            new object[] { $"{(isBold ? "bold" : "normal")} 1000px 'DejaVu Sans'", letters });

        var style = new TextStyle(1000, IsBold: isBold);
        Assert.That(letters.Where((letter, index) => widths[index] > TextMetrics.Width(letter, style)), Is.Empty);
    }

    [Test]
    public async Task The_search_for_collisions_finds_what_only_DejaVu_Sans_shows()
    {
        await using OpenReport report = await OpenReport.OfAsync(Head + """
            <svg aria-label="x" width="70" height="30" font-family="Arial, 'Liberation Sans', sans-serif" font-size="20">
            <text y="20">+++++</text></svg>
            """);
        await RequireDejaVuAsync(report);

        Assert.That(await report.CollisionsAsync(), Has.One.StartsWith("x: '+++++' is clipped"));
    }

    private static async Task RequireDejaVuAsync(OpenReport report)
    {
        const string IsInstalled = "new FontFace('probe', 'local(\"DejaVu Sans\")').load().then(() => true, () => false)";
        if (!await report.Page.EvaluateAsync<bool>(IsInstalled))
        {
            Assert.Ignore("Install DejaVu Sans to run this test.");
        }
    }

    /// <summary>A result whose every name is these letters over and over, too long for any place. One exchanger is idle at times.</summary>
    private static SynthesisResult NamedIn(string letters)
    {
        string Name(int index) => string.Concat(Enumerable.Repeat(letters, 60 / letters.Length)) + (char)('a' + index);
        (string hot, string cold, string water) = (Name(0), Name(1), Name(2));
        (string first, string second, string cooler) = (Name(3), Name(4), Name(5));
        (string summer, string winter) = (Name(6), Name(7));
        ProblemBuilder builder = new ProblemBuilder(10).Named(Name(8)).ColdUtility(water, 10, 20, 5, 1).ExchangerCost(100, 10, 1);
        Array.ForEach([summer, winter], period => builder.Period(period).Hot(hot, 200, 100, 2, 1).Cold(cold, 50, 150, 1, 1));
        Network network = new NetworkBuilder()
            .Exchanger(first, hot, cold, loads: [(summer, 60), (winter, 100)])
            .Exchanger(second, hot, cold, loads: [(summer, 40), (winter, 0)])
            .Exchanger(cooler, hot, water, loads: [(summer, 100), (winter, 100)])
            .Route(hot, first, second, cooler).Route(cold, second, first).Build();
        Problem problem = builder.Build();
        return Results.Checked(problem, NetworkSizer.Size(problem, network).Network);
    }
}
