using HeatIntegration.Domain;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Targeting;

public class TargetingPropertyTests
{
    private static readonly RandomProblems Any = RandomProblems.Everything with { Streams = (1, 9), Periods = (1, 2) };

    [Test]
    public void Agrees_with_a_plain_cascade() => (RandomProblems.Plain with { Streams = (1, 20) }).Check(300, problem =>
    {
        foreach (PeriodTarget target in UtilityTargeter.Target(problem).Periods)
        {
            double Surplus(double cold) => target.Period.Streams.Sum(stream =>
                stream.Kind == StreamKind.Hot ? stream.HeatBetween(cold + problem.MinApproach, 1000) : -stream.HeatBetween(cold, 1000));
            double steam = -Enumerable.Range(0, 81).Min(step => Surplus(5 * step));
            Assert.That(target.Utilities.Values, Is.EqualTo(new[] { steam, steam + Surplus(0) }).Within(1e-9));
            Assert.That(target.Pinches.Select(pinch => steam + Surplus(pinch.Cold)), Is.All.EqualTo(0).Within(1e-9));
        }
    });

    [Test]
    public void Agrees_with_the_full_program([Values] bool hasForbiddenPairs) =>
        (Any with { ForbiddenPairs = hasForbiddenPairs }).Check(150, AssertAgreesWithFullProgram);

    [Test]
    public void Agrees_with_the_full_program_where_utilities_may_fall_short() => Any.Check(150, problem =>
    {
        var lacking = new Problem(problem.Data with { Utilities = problem.Utilities.RemoveAll(utility => utility.Name is "Steam" or "Water") });
        AssertAgreesWithFullProgram(lacking);
        Assert.That(UtilityTargeter.Target(lacking).Periods.Where(period => !period.IsFeasible).Select(period => period.Shortfalls.Length), Is.All.Positive);
    });

    [Test]
    public void Subnetworks_balance_and_cascade_to_rounding() => Any.Check(500, problem =>
    {
        foreach (Subnetwork subnetwork in UtilityTargeter.Target(problem).Periods.SelectMany(period => period.Subnetworks))
        {
            double rounding = 1e-12 * subnetwork.Hot.Sum(member => member.Duty);
            double Residual(int intervals) => subnetwork.Hot.Sum(member => member.Heat.Take(intervals).Sum()) - subnetwork.Cold.Sum(member => member.Heat.Take(intervals).Sum());
            Assert.That(Enumerable.Range(0, subnetwork.IntervalCount).Min(Residual), Is.AtLeast(-rounding));
            Assert.That(Residual(subnetwork.IntervalCount), Is.EqualTo(0).Within(rounding));
            Assert.That(subnetwork.Hot.Concat(subnetwork.Cold).Min(member => member.Duty), Is.GreaterThan(1e-6), "No member is rounding error.");
        }
    });

    [Test]
    public void The_order_of_rows_changes_nothing() => Any.Check(200, problem => AssertSameTargets(problem, problem.Shuffled()));

    [Test]
    public void Scaling_the_flows_scales_the_loads([Values(1e-3, 1e4)] double factor) => Any.Check(200, problem => AssertSameTargets(problem, problem.Scaled(factor), factor));

    [Test]
    public void Shifting_the_temperatures_shifts_the_pinches([Values(273.15, -100.1)] double kelvin) =>
        Any.Check(200, problem => AssertSameTargets(problem, problem.Shifted(kelvin), kelvin: kelvin));

    [Test]
    public void Cutting_a_straight_stream_into_segments_changes_nothing() => Any.Check(200, problem => AssertSameTargets(problem, problem.CutIntoSegments()));

    private static void AssertAgreesWithFullProgram(Problem problem)
    {
        foreach (PeriodTarget target in UtilityTargeter.Target(problem).Periods)
        {
            double? expected = FullProgram.LeastCost(problem, target.Period);
            Assert.That(target.IsFeasible, Is.EqualTo(expected is not null));
            Assert.That(target.Cost, Is.EqualTo(expected ?? 0).Within(1e-4));
        }
    }

    private static void AssertSameTargets(Problem problem, Problem variant, double factor = 1, double kelvin = 0)
    {
        static IEnumerable<string> Members(PeriodTarget target) => target.Subnetworks.Select(part => $"{part.IntervalCount}: {string.Join(' ', part.Hot.Concat(part.Cold))}");
        foreach ((PeriodTarget expected, PeriodTarget actual) in UtilityTargeter.Target(problem).Periods.Zip(UtilityTargeter.Target(variant).Periods))
        {
            Assert.That(actual.Utilities.Values.Select(load => load / factor), Is.EqualTo(expected.Utilities.Values).Within(1e-7));
            Assert.That(actual.Outlets.Values.Select(outlet => outlet - kelvin), Is.EqualTo(expected.Outlets.Values).Within(1e-7));
            Assert.That(actual.Pinches.Select(pinch => pinch.Hot - kelvin), Is.EqualTo(expected.Pinches.Select(pinch => pinch.Hot)).Within(1e-9));
            Assert.That(Members(actual), Is.EqualTo(Members(expected)));
        }
    }
}
