using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks;

internal sealed class NetworkSizerTests
{
    [Test]
    public void The_format_sample_gets_its_stated_areas_and_bypasses_that_pass_the_check()
    {
        Network sized = NetworkSizer.Size(Samples.FormatProblem, Samples.FormatNetwork.WithAreasTimes(null)).Network;

        Assert.That(sized.Exchangers.Select(exchanger => exchanger.Area), Is.EqualTo(new[] { 15.74186, 10.66667, 18.5031 }).Within(1e-4));
        Assert.That(sized.Exchangers[2].BypassSide, Is.Null);
        Assert.That(NetworkChecker.Check(Samples.FormatProblem, sized).Violations, Is.Empty);
    }

    [TestCase(0.0)]
    [TestCase(1e-12)]
    [TestCase(1e-7)]
    public void Equal_end_differences_give_a_finite_area(double skew) =>
        Assert.That(AreaOf(200, Stream.FromDuty("H", 150, 50, 200), Stream.FromDuty("C", 40, 140 - skew, 200)), Is.EqualTo(20).Within(1e-6));

    [Test]
    public void Sides_at_constant_temperature_give_finite_areas()
    {
        Stream condensing = Stream.FromDuty("H", 150, 150, 300, StreamKind.Hot);

        Assert.That(AreaOf(300, condensing, Stream.FromDuty("C", 120, 120, 300, StreamKind.Cold)), Is.EqualTo(10).Within(1e-9));
        Assert.That(AreaOf(300, condensing, Stream.FromDuty("C", 110, 130, 300)), Is.EqualTo(15 * Math.Log(2)).Within(1e-9));
    }

    [Test]
    public void Area_is_summed_zone_by_zone()
    {
        // The differences are 100, 40 and 80 K at the hot end, the kink and the cold end.
        double area = AreaOf(100, Stream.FromSegments("H", 200, [new(120, 20), new(80, 80)]), Stream.FromDuty("C", 0, 100, 100));

        Assert.That(area, Is.EqualTo((20 * Math.Log(2.5) / 60) + (80 * Math.Log(2) / 40)).Within(1e-9));
    }

    [Test]
    public void An_idle_exchanger_is_wholly_bypassed_and_a_turned_down_one_passes_exactly_its_load()
    {
        Problem problem = new ProblemBuilder(10)
            .Period("Full").Hot("H", 150, 50, 2, 2).Cold("C", 40, 140, 2, 2)
            .Period("Half").Hot("H", 150, 100, 2, 2).Cold("C", 40, 90, 2, 2)
            .Period("Off").Build();
        Network network = new NetworkBuilder().Exchanger("E", "H", "C", loads: [("Full", 200), ("Half", 100)]).Route("H", "E").Route("C", "E").Build();

        Network sized = NetworkSizer.Size(problem, network).Network;

        // The effectiveness of a counter-current exchanger, which the library's log means play no part in.
        double least = 2 * (1 - sized.Exchangers[0].BypassIn("Half")), decay = Math.Exp(-20 / least * (1 - (least / 2)));
        Assert.That(110 * least * (1 - decay) / (1 - (least / 2 * decay)), Is.EqualTo(100).Within(1e-6));
        Assert.That((sized.Exchangers[0].BypassIn("Full"), sized.Exchangers[0].BypassIn("Off")), Is.EqualTo((0.0, 1.0)));
        Assert.That(NetworkChecker.Check(problem, sized).Simulation.Periods[2].Exchangers[0], Has.Property("NeededArea").EqualTo(0).And.Property("LogMean").Null);
    }

    [Test]
    public void Without_film_coefficients_or_with_touching_temperatures_it_says_why_there_is_no_area()
    {
        Problem filmless = new ProblemBuilder(10).Hot("H", 150, 50, 2).Cold("C", 40, 140, 2, 1).Build();
        Problem touching = Samples.Of(0, Stream.FromDuty("H", 150, 50, 200), Stream.FromDuty("C", 50, 140, 200));

        Assert.That(NetworkSizer.Size(filmless, Samples.Single(200, 5)), Has.Property("UnsizedReason").Contains("no film coefficient for 'H'").And.Property("Network").Property("IsSized").False);
        Assert.That(NetworkSizer.Size(touching, Samples.Single(200)).UnsizedReason, Does.Contain("touch or cross"));
    }

    [Test]
    public void Random_networks_are_sized_so_that_they_pass_the_check() => RandomProblems.Everything.Check(60, problem =>
    {
        NetworkSizing sizing = NetworkSizer.Size(problem, RandomNetworks.For(problem, 0));

        Assert.That(sizing.UnsizedReason, Is.Null);
        Assert.That(NetworkChecker.Check(problem, sizing.Network).Violations, Is.Empty);
    });

    private static double AreaOf(double load, params Stream[] streams)
    {
        Problem problem = Samples.Of(10, streams);
        Network sized = NetworkSizer.Size(problem, Samples.Single(load)).Network;
        Assert.That(NetworkChecker.Check(problem, sized).Violations, Is.Empty);
        return sized.TotalArea!.Value;
    }
}
