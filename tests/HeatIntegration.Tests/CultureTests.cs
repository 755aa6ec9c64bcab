using System.Globalization;

namespace HeatIntegration.Tests;

public class CultureTests
{
    // Without ICU, .NET ignores the locale, and build/test-cultures.sh would pass having shown nothing.
    [Test]
    public void The_tests_run_under_the_culture_asked_for()
    {
        string? expected = Environment.GetEnvironmentVariable("HEATINT_EXPECTED_CULTURE");
        Assume.That(expected, Is.Not.Null, "No culture was asked for.");
        Assert.That((CultureInfo.CurrentCulture.Name, $"{1.5}"), Is.EqualTo((expected, "1,5")));
    }
}
