using HeatIntegration.Domain;

namespace HeatIntegration.Tests.Domain;

public class StreamTests
{
    private static readonly Stream Vapour = Stream.FromSegments("Vapour", 150, [new(110, 40), new(110, 600), new(60, 110)]);

    [TestCase(0, 150)]
    [TestCase(20, 130)]
    [TestCase(300, 110)]
    [TestCase(750, 60)]
    [TestCase(772, 50)]
    public void Temperature_follows_the_pieces(double heat, double expected) =>
        Assert.That(Vapour.TemperatureAfter(heat), Is.EqualTo(expected).Within(1e-12));

    [TestCase(150, 120, 30)]
    [TestCase(110, 110, 600)]
    [TestCase(100, 120, 632)]
    [TestCase(0, 500, 750)]
    public void Heat_between_two_temperatures_includes_a_change_of_phase(double first, double second, double expected) =>
        Assert.That(Vapour.HeatBetween(first, second), Is.EqualTo(expected).Within(1e-9));

    [TestCase(300, null, 200, 500)]
    [TestCase(200, null, 0, 300)]
    [TestCase(100, StreamKind.Hot, 0, 100)]
    [TestCase(20, null, 60, 360)]
    public void A_target_range_requires_only_the_heat_that_reaches_it(double supply, StreamKind? kind, double required, double most)
    {
        var stream = Stream.FromTargetRange("Flue", supply, 50, 200, 2, kind);
        Assert.That((stream.RequiredDuty, stream.Duty), Is.EqualTo((required, most)));
    }

    [TestCaseSource(nameof(Contradictions))]
    public void Contradictory_figures_are_refused_by_name(Func<Stream> make, string cause) =>
        Assert.That(() => make(), Throws.TypeOf<ProblemException>().With.Message.Contains("'S'").And.Message.Contains(cause));

    private static IEnumerable<TestCaseData> Contradictions()
    {
        yield return Case(() => Stream.FromHeatCapacityFlow("S", 100, 100, 2), "duty");
        yield return Case(() => Stream.FromHeatCapacityFlow("S", 100, 50, -2), "-2");
        yield return Case(() => Stream.FromHeatCapacityFlow("S", double.NaN, 50, 2), "NaN");
        yield return Case(() => Stream.FromHeatCapacityFlow("S", 100, 50, 2, StreamKind.Cold), "marked cold");
        yield return Case(() => Stream.FromDuty("S", 100, 100, 2), "kind");
        yield return Case(() => Stream.FromSegments("S", 100, [new(110, 1), new(50, 1)]), "segment 1");
        yield return Case(() => Stream.FromTargetRange("S", 100, 50, 150, 1), "inside");
        yield return Case(() => Stream.FromDuty("S", 100, 50, 2).WithUncertainty(new(Supply: new(5, 5))), "signed");

        static TestCaseData Case(Func<Stream> make, string cause) => new TestCaseData(make, cause).SetArgDisplayNames(cause);
    }
}
