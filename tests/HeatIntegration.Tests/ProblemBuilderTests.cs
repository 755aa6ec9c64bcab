using HeatIntegration.Domain;

namespace HeatIntegration.Tests;

public class ProblemBuilderTests
{
    [Test]
    public void Streams_go_into_the_period_begun_last()
    {
        Problem problem = Start().Period("Winter", duration: 3).Hot("H1", 210, 60, 1).Build();
        Assert.That(problem.Periods.Select(period => (period.Name, period.Duration, period.Streams.Length)), Is.EqualTo(new[] { ("P1", 1.0, 2), ("Winter", 3.0, 1) }));
    }

    [TestCaseSource(nameof(Mistakes))]
    public void A_mistake_is_named(Func<ProblemBuilder, ProblemBuilder> mistake, string cause) =>
        Assert.That(() => mistake(Start()).Build(), Throws.TypeOf<ProblemException>().With.Message.Contains(cause));

    private static ProblemBuilder Start() => new ProblemBuilder(10).Hot("H1", 200, 60, 2).Cold("C1", 40, 150, 3);

    private static IEnumerable<TestCaseData> Mistakes()
    {
        yield return Case(builder => builder.Hot("H1", 90, 80, 1), "two streams are named 'H1'");
        yield return Case(builder => builder.Period("P1"), "two periods");
        yield return Case(builder => builder.Period("P2").Cold("H1", 60, 200, 2), "'H1' is hot in period 'P1' and cold in period 'P2'");
        yield return Case(builder => builder.HotUtility("H1", 300, 300, 1), "both a stream and a utility");
        yield return Case(builder => builder.Forbid("C1", "H1"), "no hot stream or utility 'C1'");
        yield return Case(builder => builder.Weigh("H1", "C1", -1), "weight is -1");
        yield return Case(builder => builder.Cold("C2", -300, 0, 1), "absolute zero");
        yield return Case(builder => builder.Add(new Utility("Steam", StreamKind.Hot, 250, 250, 1, periods: ["P9"])), "no period 'P9'");

        static TestCaseData Case(Func<ProblemBuilder, ProblemBuilder> mistake, string cause) => new TestCaseData(mistake, cause).SetArgDisplayNames(cause);
    }
}
