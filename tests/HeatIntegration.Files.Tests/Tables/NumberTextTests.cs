using HeatIntegration.Files.Tables.Figures;

namespace HeatIntegration.Files.Tests.Tables;

internal sealed class NumberTextTests
{
    [TestCase("12", 12, 12)]
    [TestCase("1.5", 1.5, null)]
    [TestCase("1,5", null, 1.5)]
    [TestCase("1,234", 1234, 1.234)]
    [TestCase("0,234", null, 0.234)]
    [TestCase("1234.567", 1234.567, null)]
    [TestCase("1.234.567,8", null, 1234567.8)]
    [TestCase("12,34,567.5", 1234567.5, null)]
    [TestCase("1'234.5", 1234.5, null)]
    [TestCase("1 234", 1234, 1234)]
    [TestCase("1,234E+03", null, 1234)]
    [TestCase("1.234E+03", 1234, null)]
    [TestCase("−5", -5, -5)]
    [TestCase("(5)", -5, -5)]
    [TestCase("5-", -5, -5)]
    [TestCase("$80", 80, 80)]
    [TestCase("=\"7\"", 7, 7)]
    [TestCase("２４９．５", 249.5, null)]
    public void A_number_is_read_both_ways(string text, double? withPoint, double? withComma) => Assert.That(NumberText.Parse(text), Is.EqualTo(new NumberText(withPoint, withComma)));

    [Test]
    public void What_is_no_number_is_not_read([Values("", "NaN", "1.2.3", "1,23,4", "12 34", "1e999", "about 5")] string text) => Assert.That(NumberText.Parse(text), Is.Null);
}
