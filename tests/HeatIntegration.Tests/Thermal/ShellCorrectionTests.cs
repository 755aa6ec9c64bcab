using HeatIntegration.Thermal;

namespace HeatIntegration.Tests.Thermal;

public class ShellCorrectionTests
{
    [TestCase(85, 0.943836)]
    [TestCase(35, 0.992569)]
    public void One_shell_gives_the_textbook_figure(double coldOutlet, double ft) =>
        Assert.That(ShellCorrection.Of(130, 110, 15, coldOutlet, 1), Is.EqualTo(ft).Within(5e-7));

    [Test]
    public void It_agrees_with_the_effectiveness_of_shells_in_series(
        [Range(1, 8)] int shells, [Values(0.3, 0.999, 1 - 1e-9, 1, 1 + 1e-6, 2.5)] double ratio)
    {
        // The cold side has a heat capacity flow of 1, the hot side of 1 / ratio, and their inlets are 1 K apart.
        const double Ntu = 1.5;
        double root = Math.Sqrt(1 + (ratio * ratio));
        double each = 2 / (1 + ratio + (root / Math.Tanh(Ntu / shells * root / 2)));
        double rise =
            Enumerable.Repeat(each, shells).Aggregate((sum, one) => (sum + one - (sum * one * (1 + ratio))) / (1 - (sum * one * ratio)));
        double logMean = Area.LogMean(1 - rise, 1 - (ratio * rise));

        Assert.That(ShellCorrection.Of(1, 1 - (ratio * rise), 0, rise, shells), Is.EqualTo(rise / (Ntu * logMean)).Within(1e-9));
    }

    [Test]
    public void No_area_will_do_for_a_deep_cross_in_one_shell() => Assert.That(ShellCorrection.Of(100, 30, 20, 90, 1), Is.Zero);
}
