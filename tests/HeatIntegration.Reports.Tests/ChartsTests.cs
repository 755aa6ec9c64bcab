using System.Xml.Linq;
using HeatIntegration.Files;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tests;

public sealed class ChartsTests
{
    private static SynthesisResult Example1 => Synthesis.Target(ProblemFile.Read(CasePaths.Example(1)).Problem);

    [Test]
    public void The_composite_curves_name_the_utilities_and_the_pinch() => Assert.That(
        Svg.Texts(Charts.CompositeCurves(Example1)), Is.SupersetOf(["Heating (right) 338.4 kW", "Cooling (left) 432.2 kW", "Pinch 249 / 239 °C"]));

    [Test]
    public void The_pinch_line_meets_the_corner_of_the_hot_curve_that_makes_it()
    {
        XElement chart = XElement.Parse(Charts.CompositeCurves(Example1));

        Assert.That(chart.Lines(Palette.Hot)[0].Select(point => point.X), Has.Member(chart.Lines(Palette.Pinch)[0][0].X));
    }

    [Test]
    public void The_grand_composite_curve_shows_each_utility_level() => Assert.That(
        Svg.Texts(Charts.GrandCompositeCurve(Synthesis.Target(ProblemFile.Read(CasePaths.Own("edge/three-steam-levels.json")).Problem))),
        Is.SupersetOf(["Steam 225 kW", "Medium 300 kW", "Low 325 kW", "Utility pinch 180 °C", "Utility pinch 130 °C"]));

    [Test]
    public void An_exchangers_streams_run_against_each_other_with_the_hot_one_above()
    {
        XElement chart = XElement.Parse(Charts.ExchangerProfile(Results.Sample, "E1"));
        ((double X, double Y)[] hot, (double X, double Y)[] cold) = (chart.Lines(Palette.Hot).Single(), chart.Lines(Palette.Cold).Single());

        // The ends are 200 - 150 and 125 - 60 apart.
        Assert.That((hot[0].X, hot[1].X), Is.EqualTo((cold[1].X, cold[0].X)));
        Assert.That((cold[1].Y - hot[0].Y) / (cold[0].Y - hot[1].Y), Is.EqualTo(50.0 / 65).Within(0.01));
    }

    [Test]
    public void Bars_carry_their_figures()
    {
        Assert.That(Svg.Texts(Charts.UtilitiesByPeriod(Example1)), Is.SupersetOf(["338.4", "1602", "10", "432.2", "0", "1793"]));
        Assert.That(Svg.Texts(Charts.LoadsByUnit(Results.Sample)), Is.SupersetOf(["E2: H1 → C2", "320", "210"]));
        Assert.That(Svg.Texts(Charts.Costs(Results.Sample))[1..3], Is.EqualTo(["Utility Water", "6300"]));
    }

    [Test]
    public void The_sweep_marks_its_best_point()
    {
        SynthesisResult result = Synthesis.Sweep(Results.SampleProblem);
        string best = $"Best approach, {Figures.Amount(result.Sweep!.Best!.MinApproach)} K: {Figures.Amount(result.Sweep.Best.TotalAnnualCost!.Value)}";

        Assert.That(Svg.Texts(Charts.Sweep(result)), Is.SupersetOf(["Annual cost", "Utilities", "Area", "Units", best]));
    }

    [Test]
    public void A_chart_of_a_missing_part_says_what_is_missing()
    {
        Assert.That(() => Charts.Sweep(Example1), Throws.ArgumentException.With.Message.Contains("no sweep"));
        Assert.That(() => Charts.Costs(Example1), Throws.ArgumentException.With.Message.Contains("no annual cost"));
        Assert.That(() => Charts.ExchangerProfile(Results.Sample, "E9"), Throws.ArgumentException.With.Message.Contains("'E9'"));
    }

    [TestCase(0, 0)]
    [TestCase(5, 5)]
    [TestCase(-196, -40)]
    [TestCase(0, 1e-9)]
    [TestCase(0, 3e12)]
    [TestCase(300, 300.01)]
    public void An_axis_covers_its_values_with_distinct_labels(double low, double high)
    {
        var axis = new Axis("x", [low, high]);

        Assert.That(new[] { low, high }.Select(axis.ShareOf), Has.All.InRange(-1e-6, 1 + 1e-6));
        Assert.That(axis.Ticks.Select(tick => tick.Label).ToList(), Is.Unique.And.Count.InRange(2, 10));
    }
}
