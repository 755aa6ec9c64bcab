using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks;

[DefaultFloatingPointTolerance(1e-9)]
internal sealed class NetworkSimulatorTests
{
    private static readonly Problem OilProblem = new ProblemBuilder(10).Cold("C1", 150, 200, 2).Cold("C2", 50, 100, 6).HotUtility("Oil", 300, 200, 3).Build();

    [Test]
    public void Branches_leave_at_their_own_temperatures_and_mix_by_heat()
    {
        PeriodSimulation state = NetworkSimulator.Simulate(Samples.FormatProblem, Samples.FormatNetwork).Periods[0];

        Assert.That(state.Exchangers.Select(exchanger => exchanger.HotOutlet), Is.EqualTo(new[] { 125.0, 120, 60 }));
        Assert.That(state.Exchangers[2].HotInlet, Is.EqualTo(123.0));
        Assert.That(state.Utilities["Water"], Is.EqualTo(630.0));
        Assert.That(state.UtilityCost, Is.EqualTo(6300.0));
    }

    [Test]
    public void A_utility_without_pipes_runs_its_whole_range_in_each_exchanger()
    {
        PeriodSimulation state = NetworkSimulator.Simulate(OilProblem, Heaters().Build()).Periods[0];

        Assert.That(state.Exchangers.SelectMany(exchanger => new[] { exchanger.HotInlet, exchanger.HotOutlet }), Is.EqualTo(new[] { 300.0, 200, 300, 200 }));
    }

    [Test]
    public void A_piped_utility_runs_at_the_flow_that_its_total_load_sets()
    {
        NetworkCheck check = NetworkChecker.Check(OilProblem, Heaters().Route("Oil", "E1", "E2").Build());

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.Simulation.Periods[0].Exchangers.SelectMany(exchanger => new[] { exchanger.HotInlet, exchanger.HotOutlet }), Is.EqualTo(new[] { 300.0, 275, 275, 200 }));
    }

    [Test]
    public void Branches_of_a_condensing_stream_mix_by_heat_and_not_by_temperature()
    {
        Problem problem = Samples.Of(10, Stream.FromSegments("H", 150, [new(150, 100), new(100, 100)]), Stream.FromDuty("C", 20, 60, 200));
        Network network = new NetworkBuilder().Exchanger("E1", "H", "C", loads: [("P1", 80)]).Exchanger("E2", "H", "C", loads: [("P1", 120)])
            .Route("H", Route.Parallel("E1", Route.Series()), "E2").Route("C", "E2", "E1").Build();

        PeriodSimulation state = NetworkSimulator.Simulate(problem, network).Periods[0];

        Assert.That((state.Exchangers[0].HotOutlet, state.Exchangers[1].HotInlet), Is.EqualTo((120.0, 150.0)));
    }

    [TestCase("H", "E", "Tarjet", "The pipe of 'H' from 'E' to 'Tarjet' is a dead end")]
    [TestCase("H", "M9", "E", "The pipe of 'H' from 'M9' to 'E' is fed by nothing")]
    [TestCase("H", "target", "E", "The pipe of 'H' from 'target' to 'E' runs out of the target")]
    [TestCase("H", "E", "supply", "The pipe of 'H' from 'E' to 'supply' runs into the supply")]
    [TestCase("H", "E", "E", "The pipe of 'H' from 'E' to 'E' closes a cycle")]
    [TestCase("X", "supply", "E", "The pipe of 'X' from 'supply' to 'E' joins exchanger 'E', which does not serve")]
    public void Malformed_piping_names_the_pipe(string stream, string from, string to, string expected)
    {
        Network good = Samples.Single(100);
        var bad = new Network(good.Exchangers, good.Pipes.Append(new(stream, from, to)));

        Assert.That(() => NetworkSimulator.Simulate(OilProblem, bad), Throws.TypeOf<ProblemException>().With.Message.Contains(expected));
    }

    [Test]
    public void A_route_that_leaves_out_an_exchanger_or_names_an_unknown_one_is_refused()
    {
        Assert.That(() => Heaters().Route("Oil", "E1").Build(), Throws.TypeOf<ProblemException>().With.Message.Contains("No pipe of 'Oil' leads to its exchanger 'E2'"));
        Assert.That(() => Heaters().Route("Oil", "E1", "E3").Build(), Throws.TypeOf<ProblemException>().With.Message.Contains("passes 'E3'"));
    }

    private static NetworkBuilder Heaters() =>
        new NetworkBuilder().Exchanger("E1", "Oil", "C1", loads: [("P1", 100)]).Exchanger("E2", "Oil", "C2", loads: [("P1", 300)]).Route("C1", "E1").Route("C2", "E2");
}
