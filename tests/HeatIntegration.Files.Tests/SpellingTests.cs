using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tests;

internal sealed class SpellingTests
{
    private static readonly string[] Known = ["cost", "supply", "forbiddenMatches", "minApproach", "filmCoefficient"];

    [TestCase("cots", "cost")]
    [TestCase("Suply", "supply")]
    [TestCase("min_approach", "minApproach")]
    [TestCase("filmCoeficent", "filmCoefficient")]
    [TestCase("supplyTemperature", "supply")]
    [TestCase("requiredMatches", null)]
    [TestCase("co2", null)]
    [TestCase("fouling", null)]
    public void Only_a_near_misspelling_gets_a_suggestion(string typed, string? meant) =>
        Assert.That(Spelling.Meant(typed, Known), Is.EqualTo(meant));

    [Test]
    public void A_field_that_is_like_no_other_is_refused_with_those_that_are_known() => Assert.That(
        Reading.Refusal("""{"weatherStations":[]}""").Message,
        Does.Not.Contain("Did you mean").And.Contain("one of: $schema, formatVersion"));

    [TestCase("Ku\u0308hler", "K\u00fchler")]
    [TestCase("nhie\u0323\u0302t", "nhi\u1ec7t")]
    [TestCase("\u0438\u0306", "\u0439")]
    [TestCase("\u30ab\u3099\u30b9", "\u30ac\u30b9")]
    [TestCase("\u1106\u116e\u11af", "\ubb3c")]
    public void Accents_are_joined_to_their_letters(string parted, string joined) =>
        Assert.That(Accents.Compose(parted), Is.EqualTo(joined));
}
