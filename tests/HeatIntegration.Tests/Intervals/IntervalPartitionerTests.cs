using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Tests.Intervals;

public class IntervalPartitionerTests
{
    [Test]
    public void Supplies_and_extremes_bound_the_intervals() =>
        Assert.That(Boundaries(new ProblemBuilder(10).Hot("H1", 200, 20, 1).Hot("H2", 150, 90, 1).Cold("C", 60, 220, 1)), Is.EqualTo(new[] { 225, 195, 145, 65, 15 }));

    [Test]
    public void Heat_at_one_temperature_gets_an_interval_of_no_width() =>
        Assert.That(Boundaries(new ProblemBuilder(10).Condensing("H", 110, 5).Boiling("B", 100, 5).Cold("C", 20, 130, 1)), Is.EqualTo(new[] { 135, 105, 105, 25 }));

    [Test]
    public void A_stream_is_shifted_by_its_own_contribution() =>
        Assert.That(Boundaries(new ProblemBuilder(10).Hot("H", 200, 100, 1, approachContribution: 20).Cold("C", 90, 150, 1)), Is.EqualTo(new[] { 180, 95, 80 }));

    [Test]
    public void Only_a_real_bend_starts_an_interval() => Assert.That(
        Boundaries(new ProblemBuilder(0).Add(Stream.FromSegments("H", 200, [new(180, 20), new(150, 30), new(100, 200)]))), Is.EqualTo(new[] { 200, 150, 100 }));

    [Test]
    public void Temperatures_that_differ_by_rounding_are_one() =>
        Assert.That(Boundaries(new ProblemBuilder(0.2).Hot("H", 0.3, -5, 1).Cold("C", 0.1, 9, 1)), Has.Length.EqualTo(3));

    private static double[] Boundaries(ProblemBuilder builder)
    {
        Problem problem = builder.Build();
        var intervals = IntervalPartitioner.Partition(problem, problem.Periods[0]);
        return [intervals[0].Top, .. intervals.Select(interval => interval.Bottom)];
    }
}
