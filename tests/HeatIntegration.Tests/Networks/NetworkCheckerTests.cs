using HeatIntegration.Domain;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Tests.Networks;

internal sealed class NetworkCheckerTests
{
    private static readonly Problem Problem = Samples.FormatProblem;
    private static readonly Network Good = Samples.FormatNetwork;
    private static readonly Network Unsized = Good.WithAreasTimes(null);

    private static readonly Dictionary<string, (ViolationKind Kind, Problem Problem, Network Network)> Corruptions = new()
    {
        ["a pipe is missing"] = (ViolationKind.Piping, Problem, new(Good.Exchangers, Good.Pipes.RemoveAt(4))),
        ["a stream has no pipes"] = (ViolationKind.Piping, Problem, new(Good.Exchangers, Good.Pipes.Where(pipe => pipe.Stream != "C2"))),
        ["a pipe joins a foreign exchanger"] = (ViolationKind.Piping, Problem, new(Good.Exchangers, Good.Pipes.AddRange(new Pipe("C1", "E1", "E2"), new Pipe("C1", "E2", "target")))),
        ["a shut pipe closes a cycle"] = (ViolationKind.Cycle, Problem, new(Good.Exchangers, Good.Pipes.Add(new("H1", "E3", "E1")))),
        ["a pair is forbidden"] = (ViolationKind.ForbiddenMatch, new(Problem.Data with { ForbiddenMatches = [new("H1", "C2")] }), Good),
        ["two utilities meet"] = (ViolationKind.ForbiddenMatch, Problem, new(Good.Exchangers.Add(new("E4", "Steam", "Water")), Good.Pipes)),
        ["shares do not add up"] = (ViolationKind.FlowBalance, Problem, Good.WithShare("H1", "supply", "E1", 0.600001)),
        ["a share is negative"] = (ViolationKind.FlowBalance, Problem, new(Good.Exchangers, Good.Pipes.Add(new("H1", "supply", "M1", new Dictionary<string, double> { ["P1"] = -0.1 })))),
        ["a load is negative"] = (ViolationKind.Load, Problem, Good.WithLoad("E3", "P1", -630)),
        ["a load has no flow"] = (ViolationKind.Load, Problem, Split(1)),
        ["sides are swapped"] = (ViolationKind.Load, Problem, Good.Changing("E1", old => new("E1", old.Cold, old.Hot, old.Loads))),
        ["a utility is unknown"] = (ViolationKind.Load, Problem, Good.Changing("E3", old => new("E3", old.Hot, "Brine", old.Loads))),
        ["a stream falls short"] = (ViolationKind.HeatBalance, Problem, Unsized.WithLoad("E3", "P2", 629.99)),
        ["a stream overshoots"] = (ViolationKind.HeatBalance, Problem, Unsized.WithLoad("E3", "P2", 630.01)),
        ["a branch is too thin"] = (ViolationKind.Approach, Problem, Split(0.34)),
        ["the approach is raised"] = (ViolationKind.Approach, Problem.WithExchangerApproach(45.001), Good),
        ["an area is too small"] = (ViolationKind.Area, Problem, Good.Changing("E3", old => old.WithArea(old.Area * 0.9999))),
        ["a film coefficient is missing"] = (ViolationKind.Area, new(Problem.Data with { Utilities = [new("Water", StreamKind.Cold, 15, 25, 10)] }), Good),
        ["a bypass is left shut"] = (ViolationKind.Bypass, Problem, Good.Changing("E1", old => old.WithArea(old.Area))),
        ["a bypass is on the other side"] = (ViolationKind.Bypass, Problem, Good.Changing("E1", old => new("E1", old.Hot, old.Cold, old.Loads, old.Area, StreamKind.Cold, old.Bypass))),
        ["a bypass takes everything"] = (ViolationKind.Bypass, Problem, Good.Changing("E3", old => new("E3", old.Hot, old.Cold, old.Loads, old.Area, StreamKind.Hot, new Dictionary<string, double> { ["P1"] = 1 }))),
        ["a branch condenses more than it holds"] = (
            ViolationKind.PastEndOfCurve,
            Samples.Of(10, Stream.FromDuty("H", 150, 150, 100, StreamKind.Hot), Stream.FromDuty("C", 20, 60, 100)),
            new NetworkBuilder().Exchanger("E", "H", "C", loads: [("P1", 100)]).Route("H", Route.Parallel("E", Route.Series())).Route("C", "E").Build()),
    };

    private static IEnumerable<string> CorruptionNames => Corruptions.Keys;

    [Test]
    public void The_format_sample_is_valid_and_meets_its_targets()
    {
        NetworkCheck check = NetworkChecker.Check(Problem, Good, UtilityTargeter.Target(Problem));

        Assert.That(check.Violations, Is.Empty);
        Assert.That(check.MeetsTargets, Is.True);
    }

    [TestCaseSource(nameof(CorruptionNames))]
    public void It_rejects_a_network_where(string corruption)
    {
        (ViolationKind kind, Problem problem, Network network) = Corruptions[corruption];

        Assert.That(NetworkChecker.Check(problem, network).Violations.Select(violation => violation.Kind), Does.Contain(kind));
    }

    [Test]
    public void Every_kind_of_violation_has_a_corruption() =>
        Assert.That(
            Corruptions.Values.Select(corruption => corruption.Kind).Union(RuleCheckTests.Kinds),
            Is.EquivalentTo(Enum.GetValues<ViolationKind>()));

    [Test]
    public void Any_changed_load_share_or_area_of_a_random_network_is_rejected() => (RandomProblems.Everything with { SoftTargets = false }).Check(25, problem =>
    {
        Network network = NetworkSizer.Size(problem, RandomNetworks.For(problem, 1)).Network;
        Assert.That(NetworkChecker.Check(problem, network).Violations, Is.Empty);
        IEnumerable<Network> corrupted =
        [
            .. network.Exchangers.Select(exchanger => network.WithLoad(exchanger.Name, "P1", exchanger.LoadIn("P1") + 0.1)),
            .. network.Pipes.Select(pipe => network.WithShare(pipe.Stream, pipe.From, pipe.To, pipe.ShareIn("P1") + 1e-5)),
            .. network.Exchangers.Where(exchanger => exchanger.Area > 0).Select(exchanger => network.Changing(exchanger.Name, old => old.WithArea(old.Area * 0.999))),
        ];
        Assert.That(corrupted.Select(bad => NetworkChecker.Check(problem, bad).IsValid), Has.None.True);
    });

    [Test]
    public void A_cross_at_a_kink_is_found_though_both_ends_are_wide()
    {
        Problem problem = Samples.Of(10, Stream.FromSegments("H", 200, [new(120, 20), new(110, 80)]), Stream.FromDuty("C", 50, 150, 100));

        Assert.That(NetworkChecker.Check(problem, Samples.Single(100)).Violations.Single().Message, Does.Contain("-10 K at a kink"));
    }

    [TestCase(39, false)]
    [TestCase(40, true)]
    [TestCase(60, true)]
    [TestCase(61, false)]
    public void A_soft_target_takes_any_outlet_in_its_range(double load, bool isValid)
    {
        Problem problem = Samples.Of(10, Stream.FromTargetRange("H", 200, 140, 160, 1), Stream.FromDuty("C", 20, 60, load));

        Assert.That(NetworkChecker.Check(problem, Samples.Single(load)).IsValid, Is.EqualTo(isValid));
    }

    [Test]
    public void Heat_across_the_pinch_is_traced_to_its_exchanger_and_equals_the_extra_utility()
    {
        // The pinch is at 110 / 100. H gives 60 kW above it, and E hands 40 of them to C1, which lies wholly below.
        Problem problem = new ProblemBuilder(10).Hot("H", 170, 60, 1).Cold("C1", 40, 80, 1).Cold("C2", 100, 150, 2).HotUtility("S", 200, 200, 5).ColdUtility("W", 10, 20, 1).Build();
        Network network = new NetworkBuilder()
            .Exchanger("E", "H", "C1", loads: [("P1", 40)]).Exchanger("F", "H", "C2", loads: [("P1", 20)])
            .Exchanger("Heater", "S", "C2", loads: [("P1", 80)]).Exchanger("Cooler", "H", "W", loads: [("P1", 50)])
            .Route("H", "E", "F", "Cooler").Route("C1", "E").Route("C2", "F", "Heater").Build();

        NetworkCheck check = NetworkChecker.Check(problem, network, UtilityTargeter.Target(problem));

        TargetComparison comparison = check.Comparisons.Single();
        Assert.That((check.IsValid, check.MeetsTargets), Is.EqualTo((true, false)));
        Assert.That(comparison.ExcessCost, Is.EqualTo(240).Within(1e-6));
        Assert.That(comparison.PinchCrossings.Single().Heat, Is.EqualTo(40).Within(1e-5));
        Assert.That(comparison.PinchCrossings.Single().Exchangers.Keys, Is.EqualTo(["E"]));
    }

    private static Network Split(double first) =>
        Unsized.WithShare("H1", "supply", "E1", first).WithShare("H1", "E1", "M1", first).WithShare("H1", "supply", "E2", 1 - first).WithShare("H1", "E2", "M1", 1 - first);
}
