using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Files;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Tests.Networks;

namespace HeatIntegration.Tests.Operability;

internal sealed class FlexibilityAnalyzerTests
{
    private static readonly Network Heater = new NetworkBuilder().Exchanger("E", "S", "C").Route("C", "E").Build();

    [Test]
    public void Four_uncertain_temperatures_have_the_published_index_exactly()
    {
        Flexibility found = Published("temperatures");

        Assert.That((found.Index, found.IsExact, found.Limit!.Kind), Is.EqualTo((0.5, true, LimitKind.Approach)));
        Assert.That(found.CriticalPoint.Select(stream => (stream.Stream, stream.Supply)), Is.EqualTo([("C1", 388.0), ("C2", 318), ("H1", 620), ("H2", 578)]));
    }

    [Test]
    public void An_uncertain_flow_fails_between_two_operable_ends()
    {
        Flexibility found = Published("flow");

        Assert.That(found.Index, Is.EqualTo(0.1477).Within(5e-5));
        Assert.That((found.IsExact, Math.Round(found.CriticalPoint.Single().HeatCapacityFlow!.Value, 3)), Is.EqualTo((false, 1.118)));
    }

    [Test]
    public void An_area_sets_the_index_of_the_hardest_period()
    {
        // U x A is 3 ln 2 and the heater halves the difference to the steam, so it serves a flow of 3.
        Period With(string name, double flow) => new(name, [Cold(100, 150, flow, new(HeatCapacityFlow: new(0, 0.5)))]);
        Problem problem = Heated().Add(With("Low", 1)).Add(With("High", 2)).Build();

        Flexibility found = FlexibilityAnalyzer.Analyze(problem, Heater.Changing("E", old => old.WithArea(3 * Math.Log(2))));

        Assert.That(found.Index, Is.EqualTo(2).Within(1e-4));
        Assert.That((found.Period, found.Stream, found.Limit!.Kind, found.Limit.Subject), Is.EqualTo(("High", "C", LimitKind.Area, "E")));
    }

    [TestCase(1, "'C' has more flow")]
    [TestCase(0.9, null)]
    public void An_index_of_zero_says_in_which_direction_it_fails(double oversize, string? direction)
    {
        Problem problem = Heated().Add(Cold(100, 150, 1, new(new(0, 5), new(-0.2, 0.2)))).Build();

        Flexibility found = FlexibilityAnalyzer.Analyze(problem, Heater.Changing("E", old => old.WithArea(oversize * Math.Log(2))));

        Assert.That((found.Index, found.Direction), Is.EqualTo((0.0, direction)));
    }

    [Test]
    public void The_index_is_capped_or_zero_or_ends_where_a_supply_reaches_its_target()
    {
        static Flexibility Of(double target, double deviation) => FlexibilityAnalyzer.Analyze(Heated().Add(Cold(100, target, 1, new(new(-deviation, deviation)))).Build(), Heater);

        Assert.That(new[] { Of(150, 1), Of(195, 1), Of(150, 20) }.Select(found => (found.Index, found.IsCapped, found.IsExact)), Is.EqualTo([(10.0, true, true), (0, false, true), (2.5, false, true)]));
    }

    [Test]
    public void An_uncertain_condenser_moves_as_a_whole_and_a_curve_keeps_its_kinks()
    {
        var uncertain = new Uncertainty(new(-10, 0));
        Stream boiling = Stream.FromDuty("C", 120, 120, 100, StreamKind.Cold), soft = Stream.FromTargetRange("C", 20, 60, 140, 2);

        Assert.That(FlexibilityAnalyzer.Analyze(Samples.Of(10, Stream.FromDuty("H", 150, 150, 100, StreamKind.Hot).WithUncertainty(uncertain), boiling), Samples.Single(0)).Index, Is.EqualTo(2).Within(1e-4));
        Assert.That(FlexibilityAnalyzer.Analyze(Samples.Of(10, Stream.FromSegments("H", 200, [new(150, 50), new(100, 60)]).WithUncertainty(uncertain), soft), Samples.Single(0)).Index, Is.EqualTo(3).Within(1e-4));
    }

    [Test]
    public void Among_twenty_uncertain_quantities_it_finds_the_one_corner_that_matters()
    {
        // Nine hot streams heat C and nothing else can. C's range takes 100 kW more or less; odd streams are uncertain mostly upwards.
        ProblemBuilder builder = new ProblemBuilder(10).Add(Stream.FromTargetRange("C", 20, 60, 70, 20).WithUncertainty(new(new(-0.1, 0.1), new(-0.1, 0.1))));
        var network = new NetworkBuilder();
        string[] names = [.. Enumerable.Range(1, 9).Select(number => $"H{number}")];
        foreach ((int place, string name) in names.Index())
        {
            builder.Add(Stream.FromHeatCapacityFlow(name, 300, 200, 1).WithUncertainty(new(new(-2, place % 2 == 0 ? 1 : 12), new(-0.02, 0.02))));
            network.Exchanger("E" + name, name, "C").Route(name, "E" + name);
        }

        Flexibility found = FlexibilityAnalyzer.Analyze(builder.Build(), network.Route("C", names.Select(name => Route.Through("E" + name))).Build());

        double index = found.Index;
        Assert.That((1 + (0.02 * index)) * (900 + (53 * index)), Is.EqualTo((20 - (0.1 * index)) * (50 - (0.1 * index))).Within(0.01));
        Assert.That(found.IsExact, Is.False);
    }

    [Test]
    public async Task Cancelling_gives_no_index_rather_than_the_cap()
    {
        Problem problem = Heated().Add(Cold(100, 150, 1, new(new(-1, 1)))).Build();

        Flexibility found = await FlexibilityAnalyzer.AnalyzeAsync(problem, Heater, cancellationToken: new(canceled: true));

        Assert.That((found.HasIndex, found.IsCapped, found.IsExact, found.StopReason), Is.EqualTo((false, false, false, StopReason.Cancelled)));
    }

    [Test]
    public void A_problem_with_no_uncertainty_is_refused() =>
        Assert.That(() => FlexibilityAnalyzer.Analyze(Samples.FormatProblem, Samples.FormatNetwork), Throws.TypeOf<ProblemException>().With.Message.Contains("no stream has an uncertainty"));

    private static ProblemBuilder Heated() => new ProblemBuilder(10).HotUtility("S", 200, 200, 1, 2);

    private static Stream Cold(double supply, double target, double flow, Uncertainty uncertainty) =>
        Stream.FromHeatCapacityFlow("C", supply, target, flow).WithFilmCoefficient(2).WithUncertainty(uncertainty);

    private static Flexibility Published(string name) => FlexibilityAnalyzer.Analyze(
        ProblemFile.Read(CasePaths.External($"flexibility/{name}.json")).Problem,
        ResultFile.ReadNetwork(CasePaths.External($"flexibility/{name}.network.json")));
}
