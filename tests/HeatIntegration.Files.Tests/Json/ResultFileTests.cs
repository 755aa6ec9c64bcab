using System.Text;
using System.Text.Json.Nodes;
using HeatIntegration.Domain;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using static HeatIntegration.Files.Tests.Json.ResultJson;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class ResultFileTests
{
    private const string Bare = """
        {"network":{"exchangers":[{"name":"E1","hot":"H1","cold":"Water"}],
        "pipes":[{"stream":"H1","from":"supply","to":"E1"},{"stream":"H1","from":"E1","to":"target"}]}}
        """;

    private static readonly SynthesisOptions Quick = new() { Threads = 1, TimeLimit = TimeSpan.FromSeconds(30) };
    private static readonly Problem Sample = ProblemFile.Read(CasePaths.Own("format/problem.json")).Problem;
    private static readonly Network SampleNetwork = ResultFile.ReadNetwork(CasePaths.Own("format/result.json"));
    private static readonly JsonNode Version1 = JsonNode.Parse(File.ReadAllText(CasePaths.Own("version1/result.json")))!;

    [Test]
    public void The_network_of_a_version_1_result_is_read_whole_and_still_passes_its_check()
    {
        Network network = ResultFile.ReadNetwork(CasePaths.Own("version1/result.json"));
        NetworkCheck check = NetworkChecker.Check(ProblemFile.Read(CasePaths.Own("version1/problem.json")).Problem, network);
        JsonNode written = TreeOf(SynthesisResult.From(check))["network"]!;
        Assert.That(check.Violations, Is.Empty);
        Assert.That(JsonNode.DeepEquals(written["pipes"], Version1["network"]!["pipes"]));
        foreach (string field in new[] { "name", "hot", "cold", "loads", "area", "bypassSide", "bypass" })
        {
            Assert.That(Column(written["exchangers"]!, field), Is.EqualTo(Column(Version1["network"]!["exchangers"]!, field)));
        }
    }

    [Test]
    public void Every_field_of_a_version_1_result_is_still_written()
    {
        Problem problem = ProblemFile.Read(CasePaths.Own("version1/problem.json")).Problem;
        Network network = ResultFile.ReadNetwork(CasePaths.Own("version1/result.json"));
        SynthesisResult[] results =
        [
            Synthesis.Match(problem, Quick),
            Synthesis.Design(Sample, Quick),
            Synthesis.Rate(problem, new(network.Exchangers.Select(exchanger => exchanger.WithArea(exchanger.Area / 2)), network.Pipes), Quick),
            Synthesis.Flexibility(problem, network, Quick),
            Synthesis.Sweep(problem, Quick with { SweepApproaches = [10] }),
        ];
        Assert.That(Paths(Version1, "").Except(results.SelectMany(result => Paths(TreeOf(result), ""))), Is.Empty);
    }

    [Test]
    public void Targets_and_matches_have_their_figures()
    {
        JsonNode json = TreeOf(Synthesis.Match(ProblemFile.Read(CasePaths.Example(1)).Problem, Quick));
        Assert.That((double)json["targets"]![0]!["cost"]!, Is.EqualTo(770.554).Within(1e-6));
        Assert.That(((int)json["matches"]!["count"]!, (string?)json["matches"]!["status"], json["matches"]!["units"]!.AsArray().Count), Is.EqualTo((7, "optimal", 7)));
        Assert.That(json["matches"]!["weightedCount"], Is.Null);
    }

    [Test]
    public void Pairs_have_no_subnetworks() =>
        Assert.That(
            Paths(TreeOf(Synthesis.Match(Sample, Quick with { CountRule = CountRule.Pairs })), ""),
            Has.Member(".matches.units.loads").And.No.Member(".matches.units.subnetworks"));

    [Test]
    public void A_problem_with_no_answer_still_has_a_result()
    {
        JsonNode json = TreeOf(Synthesis.Match(ProblemFile.Read(CasePaths.Own("edge/out-of-reach.json")).Problem, Quick));
        Assert.That(Paths(json, ""), Has.Member(".message").And.Member(".targets.shortfalls.utilityTemperature").And.No.Member(".matches.count"));
    }

    [Test]
    public void A_network_has_its_terminal_temperatures()
    {
        JsonNode first = TreeOf(SynthesisResult.From(NetworkChecker.Check(Sample, SampleNetwork)))["network"]!["exchangers"]![0]!;
        Assert.That(new[] { "hotInlet", "hotOutlet", "coldInlet", "coldOutlet" }.Select(end => (double)first[end]!["P1"]!), Is.EqualTo(new[] { 200.0, 125, 60, 150 }).Within(1e-9));
    }

    [Test]
    public void A_network_needs_no_loads_or_shares_and_may_carry_other_fields()
    {
        Network network = NetworkIn(Bare.Replace("\"hot\"", "\"vendor\":\"A\",\"hot\"", StringComparison.Ordinal));
        Network again = ResultFile.ReadNetwork(new MemoryStream(Written(stream => ResultFile.WriteNetwork(network, stream))));
        Assert.That((again.Exchangers.Single().ToString(), again.Pipes.Length), Is.EqualTo(("E1 (H1-Water)", 2)));
    }

    [TestCase("\"to\":\"E1\"", "\"to\":\"E9\"", "The pipe of 'H1' from 'supply' to 'E9'")]
    [TestCase("\"to\":\"target\"}", "\"to\":\"target\"},{\"stream\":\"H1\",\"from\":\"E1\",\"to\":\"E1\"}", "from 'E1' to 'E1' closes a cycle")]
    [TestCase(",\"to\":\"target\"", "", "network.pipes[1]: the field 'to' is missing")]
    [TestCase("\"hot\"", "\"aera\":5,\"hot\"", "Did you mean 'area'")]
    [TestCase("{\"network\"", "{\"formatVersion\":3,\"network\"", "version 3")]
    [TestCase("\"network\"", "\"matches\"", "no 'network'")]
    public void A_faulty_network_is_refused(string from, string to, string words) =>
        Assert.That(Assert.Throws<InputFileException>(() => NetworkIn(Bare.Replace(from, to, StringComparison.Ordinal)))!.Message, Does.Contain(words));

    private static Network NetworkIn(string json) => ResultFile.ReadNetwork(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static List<string?> Column(JsonNode list, string field) => [.. list.AsArray().Select(item => item![field]?.ToJsonString())];
}
