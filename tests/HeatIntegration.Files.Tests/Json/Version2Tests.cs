using System.Text.Json.Nodes;
using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Networks;
using static HeatIntegration.Files.Tests.Json.ResultJson;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

/// <summary>Files that release 1.1.0 wrote, which have every field that version 2 added. They must never be edited.</summary>
internal sealed class Version2Tests
{
    private static readonly SynthesisOptions Options = new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan };
    private static readonly Problem Offered = ProblemFile.Read(PathOf("problem.json")).Problem;
    private static readonly Problem Plant = EquipmentPlanner.Plan(Offered, Options).TargetsWithout.Problem;
    private static readonly Network Standing = NetworkFile.Read(PathOf("network.csv"), Plant).Network;

    /// <summary>By its name, the run that wrote each result.</summary>
    private static readonly Dictionary<string, Func<SynthesisResult>> Runs = new()
    {
        ["design"] = () => Synthesis.Design(Offered, Options),
        ["designs"] = () => Synthesis.Design(Pair(1).Build(), Options with { Designs = 1 }),
        ["design-for-cost"] = () => Synthesis.Design(Column(), Options with { Objective = DesignObjective.Cost }),
        ["many-periods"] = () => Synthesis.Design(Pair(40).Build(), Options),
        ["retrofit"] = () => Synthesis.Retrofit(Plant, Standing, Options.WithMaxChanges(0)),
        ["check"] = () => Synthesis.Check(Plant, Standing, Options),
        ["flexibility"] = () => Synthesis.Design(Pair(1).Build(), Options with { FlexibilityIndex = 1 }),
        ["break-even"] = () => Synthesis.Target(ProblemFile.Read(CasePaths.Own("electrify/dear-power.json")).Problem, Options),
        ["shortfall"] = () => Synthesis.Target(Pair(1, steam: 1).Build(), Options),
    };

    [Test]
    public void The_problem_is_read_whole()
    {
        ProblemFile file = ProblemFile.Read(PathOf("problem.json"));
        Assert.That(file.Warnings, Is.Empty);
        Assert.That(JsonNode.DeepEquals(JsonNode.Parse(JsonOf(file.Problem)), Kept("problem.json")));
    }

    [TestCase("design", "expanded.json")]
    [TestCase("retrofit", null)]
    [TestCase("check", null)]
    public void The_network_of_a_result_is_read_whole_and_still_passes_its_check(string result, string? expanded)
    {
        Problem problem = expanded is null ? Plant : ProblemFile.Read(PathOf(expanded)).Problem;
        Network network = ResultFile.ReadNetwork(PathOf($"results/{result}.json"));
        JsonNode written = JsonNode.Parse(Written(stream => ResultFile.WriteNetwork(network, stream)))!["network"]!;
        JsonNode kept = Kept($"results/{result}.json")["network"]!;
        Assert.That(JsonNode.DeepEquals(written["pipes"], kept["pipes"]));
        foreach (string field in "name hot cold loads area type shells overallCoefficient locked bypassSide bypass".Split(' '))
        {
            Assert.That(FieldOfEach(written, field), Is.EqualTo(FieldOfEach(kept, field)), field);
        }

        Assert.That(Synthesis.Check(problem, network, Options).Check!.Violations, Is.Empty);
    }

    /// <summary>Over all runs together, as a better search may leave one of them without, say, a bypass.</summary>
    [Test]
    public void Every_field_is_still_written()
    {
        JsonNode[] kept = [.. Runs.Keys.Select(result => Kept($"results/{result}.json"))];
        IEnumerable<string> written = Runs.Values.SelectMany(run => Paths(TreeOf(run()), ""));
        Assert.That(kept.Select(file => (int)file["formatVersion"]!), Has.All.EqualTo(2));
        Assert.That(kept.SelectMany(file => Paths(file, "")).Except(written), Is.Empty);
    }

    [Test]
    public void A_result_is_of_version_2_if_only_its_network_is()
    {
        Problem problem = ProblemFile.Read(CasePaths.Own("format/problem.json")).Problem;
        Network plain = ResultFile.ReadNetwork(CasePaths.Own("format/result.json"));
        Network measured = new(plain.Exchangers.Select(unit => unit.WithOverallCoefficient(0.5)), plain.Pipes);
        int VersionOf(Network network) => (int)TreeOf(Synthesis.Rate(problem, network, Options))["formatVersion"]!;
        Assert.That((VersionOf(plain), VersionOf(measured)), Is.EqualTo((1, 2)));
    }

    private static string PathOf(string name) => CasePaths.Own($"version2/{name}");

    private static JsonNode Kept(string name) => JsonNode.Parse(File.ReadAllText(PathOf(name)))!;

    private static List<string?> FieldOfEach(JsonNode network, string field) =>
        [.. network["exchangers"]!.AsArray().Select(item => item![field]?.ToJsonString())];

    private static Problem Column() => new ProblemBuilder(10).ExchangerCost(100, 10, 1)
        .HotUtility("Steam", 200, 200, 100, 2).ColdUtility("Water", 10, 20, 10, 2)
        .Condensing("Top", 70, 100, 2).Boiling("Bottom", 90, 100, 2)
        .Add(new HeatPump("Pump", 60, 100, 0.5).WithFilmCoefficient(2)).Electricity(new(100)).Build();

    private static ProblemBuilder Pair(int periods, double steam = 1000) => Enumerable.Range(0, periods).Aggregate(
        new ProblemBuilder(10).ExchangerCost(500, 50, 0.8).ColdUtility("Water", 10, 20, 20, 2)
            .Add(new Utility("Steam", StreamKind.Hot, 250, 250, 80, 2).WithCapacity(steam)),
        (plant, period) => plant.Period(Invariant($"P{period}")).Cold("C", 50, 170, 2, 1)
            .Add(Stream.FromHeatCapacityFlow("H", 150, 40, 2 + (0.01 * period)).WithFilmCoefficient(1).WithUncertainty(new(new(-1, 1)))));
}
