using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

public class CompositeCurvesTests
{
    [Test]
    public void A_small_case_has_the_corners_found_on_paper()
    {
        Problem problem = new ProblemBuilder(10).Hot("H", 150, 50, 2).Condensing("V", 100, 40).Cold("C", 90, 160, 3)
            .HotUtility("Steam", 200, 200, 100).ColdUtility("Water", 10, 20, 10).Build();
        var curves = CompositeCurves.Of(UtilityTargeter.Target(problem).Periods[0]);
        Assert.That(curves.Hot, Is.EqualTo(new CurvePoint[] { new(0, 50), new(100, 100), new(140, 100), new(240, 150) }));
        Assert.That(curves.Cold, Is.EqualTo(new CurvePoint[] { new(140, 90), new(350, 160) }));
        Assert.That(curves.Grand, Is.EqualTo(new CurvePoint[] { new(140, 45), new(40, 95), new(0, 95), new(50, 145), new(110, 165) }));
        Assert.That(curves.Utilities, Is.EqualTo(new CurvePoint[] { new(140, 15), new(0, 25), new(0, 195), new(110, 195) }));
    }

    [Test]
    public void The_curves_end_at_the_targets() => RandomProblems.Everything.Check(200, problem =>
    {
        foreach (PeriodTarget target in UtilityTargeter.Target(problem).Periods.Where(period => !period.ProcessStreams.IsEmpty))
        {
            var curves = CompositeCurves.Of(target);
            double heating = target.UtilityStreams.Where(utility => utility.Kind == StreamKind.Hot).Sum(utility => utility.Duty);
            Assert.That(curves.Grand[^1].Heat, Is.EqualTo(heating).Within(1e-7));
            Assert.That(curves.BalancedHot[^1].Heat, Is.EqualTo(curves.BalancedCold[^1].Heat).Within(1e-7));
            Assert.That(curves.Grand.Select(point => point.Temperature), Is.Ordered);
        }
    });

    [Test]
    public void A_period_with_no_target_has_no_curves()
    {
        var curves = CompositeCurves.Of(UtilityTargeter.Target(new ProblemBuilder(10).Hot("H", 150, 50, 2).Build()).Periods[0]);
        Assert.That(curves.Hot.Concat(curves.Cold).Concat(curves.Grand), Is.Empty);
    }
}
