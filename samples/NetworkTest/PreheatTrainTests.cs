using HeatIntegration;
using HeatIntegration.Domain;
using HeatIntegration.Networks;
using NUnit.Framework;

namespace NetworkTest;

/// <summary>Holds an installed network to its duties, so that a change to the plant's figures that it cannot meet fails the build.</summary>
public class PreheatTrainTests
{
    private static readonly Network Installed = new NetworkBuilder()
        .Exchanger("Interchanger", hot: "Product", cold: "Feed", area: 40)
        .Exchanger("Heater", hot: "Steam", cold: "Feed", area: 8)
        .Exchanger("Cooler", hot: "Product", cold: "Water", area: 25)
        .Route("Product", "Interchanger", "Cooler")
        .Route("Feed", "Interchanger", "Heater")
        .Build();

    [Test]
    public void It_meets_every_target_at_todays_throughput()
    {
        var result = Synthesis.Rate(Plant(feedFlow: 8), Installed);
        Assert.That(result.Outcome, Is.EqualTo(SynthesisOutcome.Answered), result.Message);
    }

    [Test]
    public void At_three_times_the_feed_it_falls_short()
    {
        var misses = Synthesis.Rate(Plant(feedFlow: 24), Installed).Rating!.Periods.SelectMany(period => period.Misses);
        Assert.That(misses.Select(miss => miss.Stream), Is.EqualTo(new[] { "Feed", "Feed" }));
    }

    private static Problem Plant(double feedFlow) => new ProblemBuilder(minApproach: 10)
        .HotUtility("Steam", 220, 220, cost: 80, filmCoefficient: 4).ColdUtility("Water", 20, 30, cost: 20, filmCoefficient: 2)
        .Period("Summer").Hot("Product", 160, 50, 10, filmCoefficient: 1).Cold("Feed", 40, 170, feedFlow, filmCoefficient: 1)
        .Period("Winter").Hot("Product", 155, 50, 10, filmCoefficient: 1).Cold("Feed", 20, 170, feedFlow, filmCoefficient: 1)
        .Build();
}
