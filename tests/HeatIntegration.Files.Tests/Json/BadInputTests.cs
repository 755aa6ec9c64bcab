using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

/// <summary>Each kind of bad input is refused by the reader and by the builder, with the names and the value.</summary>
internal sealed class BadInputTests
{
    private const string Valid = """
        {"minApproach":10,"periods":[
        {"name":"Summer","streams":[{"name":"H1","supply":200,"target":100,"heatCapacityFlow":2},{"name":"C1","supply":50,"target":150,"heatCapacityFlow":3}]},
        {"name":"Winter","streams":[{"name":"H1","supply":210,"target":110,"heatCapacityFlow":4}]}],
        "utilities":[{"name":"Steam","kind":"hot","supply":250,"target":250,"cost":80},{"name":"Water","kind":"cold","supply":10,"target":20,"cost":5}],
        "forbiddenMatches":[{"hot":"H1","cold":"C1"}],"matchWeights":[{"hot":"Steam","cold":"C1","weight":7}]}
        """;

    [TestCase(":4}", ":-4}", "Winter|H1|-4")]
    [TestCase(":4}", ":1e999}", "Winter|H1|1e999")]
    [TestCase(":4}", ":\"NaN\"}", "Winter|H1|NaN")]
    [TestCase(":4}", ":NaN}", "Winter|H1|NaN")]
    [TestCase(":4}", ":-Infinity}", "Winter|H1|-Infinity")]
    [TestCase("\"name\":\"C1\"", "\"name\":\"H1\"", "Summer|two streams|H1")]
    [TestCase("210", "10", "Summer|Winter|H1")]
    [TestCase("\"hot\":\"H1\"", "\"hot\":\"H9\"", "Forbidden|H9")]
    [TestCase("\"hot\":\"Steam\"", "\"hot\":\"Stem\"", "weight|Stem")]
    [TestCase("\"heatCapacityFlow\":4", "\"flow\":4", "periods[1].streams[0]|Did you mean 'heatCapacityFlow'")]
    [TestCase("\"cost\":80", "\"cost\":80,\"cost\":8", "utilities[0]|twice")]
    [TestCase("\"minApproach\":10,", "", "minApproach|missing")]
    [TestCase("\"cost\":5}]", "\"cost\":5}", "Line 5|not valid JSON")]
    [TestCase("{\"minApproach\"", "{\"formatVersion\":3,\"future\":1,\"minApproach\"", "version 3|Update")]
    public void The_reader_refuses(string from, string to, string words)
    {
        string message = Refusal(Valid.Replace(from, to, StringComparison.Ordinal), null).Message;
        Assert.That(words.Split('|').Where(word => !message.Contains(word, StringComparison.Ordinal)), Is.Empty, message);
    }

    [TestCase(double.NaN, "NaN")]
    [TestCase(double.PositiveInfinity, "Infinity")]
    [TestCase(-4, "-4")]
    public void The_builder_refuses_a_flow(double flow, string value) => AssertRefused(() => Winter().Hot("H1", 200, 100, flow), "Winter", "H1", value);

    [Test]
    public void The_builder_refuses_a_name_used_twice() => AssertRefused(() => Winter().Hot("H1", 200, 100, 1).Hot("H1", 190, 100, 1).Build(), "Winter", "H1");

    [Test]
    public void The_builder_refuses_a_stream_that_changes_kind() => AssertRefused(() => Winter().Hot("S", 200, 100, 1).Period("Summer").Cold("S", 50, 100, 1).Build(), "Winter", "Summer", "'S'");

    [Test]
    public void The_builder_refuses_an_unknown_name_in_a_rule() => AssertRefused(() => Winter().Hot("H1", 200, 100, 1).Forbid("H1", "C9").Build(), "C9");

    [Test]
    public void Prices_that_make_the_cost_unbounded_are_refused() =>
        AssertRefused(() => UtilityTargeter.Target(Read(Valid.Replace("\"cost\":5", "\"cost\":-90", StringComparison.Ordinal)).Problem), "Steam", "Water", "-90");

    [Test]
    public void Utilities_that_cannot_serve_say_what_would()
    {
        Shortfall shortfall = UtilityTargeter.Target(Read(Valid.Replace("250", "140", StringComparison.Ordinal)).Problem).Periods[0].Shortfalls.Single();
        Assert.That((shortfall.Stream, shortfall.Temperatures), Is.EqualTo(("C1", new ValueRange(130, 150))));
        Assert.That(new[] { shortfall.Heat, shortfall.UtilityTemperature }, Is.EqualTo(new[] { 60.0, 160 }).Within(1e-6));
    }

    private static ProblemBuilder Winter() => new ProblemBuilder(10).Period("Winter");

    private static void AssertRefused(Action make, params string[] words)
    {
        string message = Assert.Throws<ProblemException>(() => make())!.Message;
        Assert.That(words.Where(word => !message.Contains(word, StringComparison.Ordinal)), Is.Empty, message);
    }
}
