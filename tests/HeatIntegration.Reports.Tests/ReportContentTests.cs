using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using HeatIntegration.Domain;
using HeatIntegration.Files;
using HeatIntegration.Networks;

namespace HeatIntegration.Reports.Tests;

public sealed partial class ReportContentTests
{
    private static Problem Example1 => ProblemFile.Read(CasePaths.Example(1)).Problem;

    [Test]
    public void The_summary_comes_first() => Assert.That(
        TextOf(Results.Sample), Does.Match("^[^§]*Cooling 630 kW[^§]*Exchangers 3 [^§]*Area 44.91 m²[^§]*Total cost 13\u00A0704 per year[^§]*§ Period P1"));

    [TestCase("Exchangers", "Hot out", "Cold out", "Needed area A", 6)]
    [TestCase("Bypasses", "Hot out, unmixed", "Cold out, unmixed", "Working area A", 2)]
    public void The_printed_figures_give_the_load_by_hand(string caption, string hotOut, string coldOut, string area, int count)
    {
        List<Dictionary<string, double>> rows = [.. RowsOf(HtmlReport.ToHtml(Results.Sample), caption)];

        Assert.That(rows, Has.Count.EqualTo(count));
        foreach (Dictionary<string, double> row in rows)
        {
            (double hotEnd, double coldEnd) = (row["Hot in"] - row[coldOut], row[hotOut] - row["Cold in"]);
            Assert.That(hotEnd == coldEnd ? hotEnd : (hotEnd - coldEnd) / Math.Log(hotEnd / coldEnd), Is.EqualTo(row["LMTD"]).Within(0.01));
            Assert.That(row["U"] * row[area] * row["LMTD"], Is.EqualTo(row["Load Q"]).Within(0.02).Percent);
        }
    }

    [Test]
    public void Targets_get_curves_and_no_diagram() =>
        Assert.That(TextOf(Synthesis.Target(Example1)), Does.Contain("Grand composite curve").And.Contain("give the exchanger cost law").And.Not.Contain("Matches").And.Not.Contain("Heater"));

    [Test]
    public void Matches_say_whether_their_count_is_proven() =>
        Assert.That(TextOf(Synthesis.Match(Example1)), Does.Contain("Matches 7 proven least").And.Contain("Loads by unit and period"));

    [Test]
    public void A_short_period_shows_its_plan()
    {
        Problem problem = Example1.WithPeriods(Example1.Periods.Select(period => new Period(period.Name, period.Streams, isShort: period.Name != "P2")));

        Assert.That(TextOf(Synthesis.Match(problem)), Does.Match("Short periods .*Added heaters and coolers .*H[12] → "));
    }

    [Test]
    public void A_problem_without_an_answer_says_why_and_gives_no_totals()
    {
        SynthesisResult result = Synthesis.Target(ProblemFile.Read(CasePaths.Own("edge/out-of-reach.json")).Problem);

        Assert.That(TextOf(result), Does.Contain(result.Message!.Split('\n')[0]).And.Not.Match("Heating [0-9]"));
    }

    [Test]
    public void A_network_that_fails_its_check_is_not_called_checked() =>
        Assert.That(TextOf(TangledNetworks.Make(1)), Does.Contain("The network fails its check").And.Not.Contain("; checked"));

    [Test]
    public void Missing_cost_data_is_listed() =>
        Assert.That(TextOf(Results.Checked(Results.SampleProblem.WithExchangerCost(null), Results.SampleNetwork)), Does.Contain("not priced. That needs the exchanger cost law."));

    [Test]
    public void A_rating_of_many_periods_stays_small_and_sums_them_all()
    {
        SynthesisResult result = Results.RatedHours(240);
        int operable = result.Rating!.Periods.Count(period => period.IsOperable);
        using XLWorkbook workbook = Workbooks.Of(result);

        Assert.That(operable, Is.InRange(100, 239));
        Assert.That(HtmlReport.ToHtml(result), Has.Length.LessThan(300_000));
        Assert.That(TextOf(result), Does.Contain($"{operable} of 240 periods operable").And.Contain("Misses by cause").And.Contain("Hour 240 (misses)").And.Not.Contain("Total cost"));
        Assert.That(workbook.Numbers("Rating", "Duration [h per year]").Sum(), Is.EqualTo(8760).Within(1e-6));
    }

    [Test]
    public void Flexibility_shows_the_index_the_critical_point_and_the_limit()
    {
        // The cold stream must leave at 100 and keep 10 K from the hot supply, which may fall from 120 by 20.
        Problem problem = new ProblemBuilder(10).ColdUtility("Water", 10, 20, 1).Cold("C", 50, 100, 1)
            .Add(Domain.Stream.FromHeatCapacityFlow("H", 120, 40, 5).WithUncertainty(new(Supply: new(-20, 20)))).Build();
        Network network = new NetworkBuilder().Exchanger("E1", "H", "C").Exchanger("E2", "H", "Water").Route("H", "E1", "E2").Route("C", "E1").Build();

        Assert.That(TextOf(Synthesis.Flexibility(problem, network)), Does.Contain("Flexibility index 0.5 ").And.Match("The limit is [^.]*'E1'").And.Contain("H 120.00 110.00"));
    }

    [Test]
    public void Loads_that_nothing_has_checked_are_not_shown()
    {
        Problem sample = Results.SampleProblem;
        Problem uncertain = sample.WithPeriods([new("P1", sample.Periods[1].Streams.Select(stream => stream.WithUncertainty(new(Supply: new(-1, 1)))))]);

        Assert.That(TextOf(Synthesis.Flexibility(uncertain, Results.SampleNetwork)), Does.Contain("only its piping is drawn").And.Not.Contain("450"));
    }

    [Test]
    public void A_flexible_design_lists_the_points_that_it_added()
    {
        Problem problem = new ProblemBuilder(10).HotUtility("Steam", 250, 250, 10, 1).ColdUtility("Water", 10, 20, 1, 1).Cold("C", 50, 100, 1, 1)
            .Add(Domain.Stream.FromHeatCapacityFlow("H", 150, 40, 2).WithFilmCoefficient(1).WithUncertainty(new(Supply: new(-5, 5)))).Build();
        SynthesisResult result = Synthesis.Design(problem, new() { FlexibilityIndex = 1, Threads = 1 });
        using XLWorkbook workbook = Workbooks.Of(result);

        Assert.That(TextOf(result), Does.Contain("Price of flexibility").And.Contain("Streams at the added points"));
        Assert.That(workbook.Numbers("Added points", "Added area [m²]"), Is.EqualTo(result.FlexibleDesign!.AddedPoints.Select(point => point.AddedArea)).Within(1e-9));
        Assert.That(workbook.Numbers("Price of flexibility", "Area [m²]"), Has.Length.EqualTo(2).And.Ordered);
    }

    [Test]
    public void The_page_is_the_same_in_every_culture()
    {
        (string invariant, CultureInfo original) = (HtmlReport.ToHtml(Results.Sample), CultureInfo.CurrentCulture);
        CultureInfo.CurrentCulture = new("") { NumberFormat = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "~" } };
        string local = HtmlReport.ToHtml(Results.Sample);
        CultureInfo.CurrentCulture = original;

        Assert.That(local, Is.EqualTo(invariant));
    }

    /// <summary>What the page says, with § before each heading.</summary>
    private static string TextOf(SynthesisResult result) => WebUtility.HtmlDecode(Tags().Replace(HtmlReport.ToHtml(result).Split("<body>")[1].Replace("<h2>", "§ ", StringComparison.Ordinal), " "));

    private static IEnumerable<Dictionary<string, double>> RowsOf(string html, string caption) =>
        from table in html.Split($"<caption>{caption}</caption>").Skip(1)
        let rows = table.Split("</table>")[0].Split("<tr>").Skip(1).Select(row => Cells().Matches(row).Select(cell => cell.Groups[1].Value).ToList()).ToList()
        from row in rows.Skip(1)
        select rows[0].Zip(row).Where(cell => char.IsDigit(cell.Second[0])).ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(\s*<[^>]*>\s*)+")]
    private static partial Regex Tags();

    [GeneratedRegex("<t[hd](?: [^>]*)?>([^<]*)")]
    private static partial Regex Cells();
}
