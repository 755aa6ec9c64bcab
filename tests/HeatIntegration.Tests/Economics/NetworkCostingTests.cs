using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Tests.Networks;

namespace HeatIntegration.Tests.Economics;

internal sealed class NetworkCostingTests
{
    [Test]
    public void Exchangers_are_priced_at_their_areas_and_utilities_by_the_durations()
    {
        Network network = Samples.FormatNetwork.WithLoad("E3", "P2", 230);

        NetworkCost cost = NetworkCosting.Price(NetworkSimulator.Simulate(Samples.FormatProblem, network))!;

        double exchangers = new[] { 15.74186, 10.66667, 18.5031 }.Sum(area => 0.2 * (8000 + (500 * Math.Pow(area, 0.8))));
        Assert.That(cost.TotalAnnualCost, Is.EqualTo(exchangers + 5300).Within(1e-6));
        Assert.That(cost.Utilities, Is.EqualTo(new UtilityCharge[] { new("Steam", 0, 0), new("Water", 530, 5300) }));
        Assert.That(cost.Periods.Select(period => period.Hours), Is.EqualTo(new[] { 6570.0, 2190 }));
    }

    [Test]
    public void Without_a_cost_law_or_areas_there_is_no_price_and_both_are_named()
    {
        (Problem problem, Network network) = (Samples.FormatProblem.WithExchangerCost(null), Samples.FormatNetwork.Changing("E2", old => old.WithArea(null)));

        Assert.That(NetworkCosting.Price(NetworkSimulator.Simulate(problem, network)), Is.Null);
        Assert.That(NetworkCosting.MissingData(problem, network), Is.EqualTo(["the exchanger cost law", "the area of 'E2'"]));
    }
}
