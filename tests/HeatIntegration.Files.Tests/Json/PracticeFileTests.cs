using System.Text.Json.Nodes;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class PracticeFileTests
{
    [TestCase("crude", 18_957_415)]
    [TestCase("dairy", 304_506)]
    [TestCase("distillation", 1_012_388)]
    public void A_finished_network_passes_the_check_at_its_stated_cost(string plant, double cost)
    {
        NetworkCheck check = Finished(plant);

        Assert.That(check.Violations, Is.Empty);
        Assert.That(NetworkCosting.Price(check.Simulation)!.TotalAnnualCost, Is.EqualTo(cost).Within(1));
    }

    [Test]
    public void Every_field_of_the_second_version_is_written_as_it_was_read()
    {
        string path = CasePaths.Own("version2/practice.json");
        JsonNode given = JsonNode.Parse(File.ReadAllText(path))!;
        JsonNode written = JsonNode.Parse(JsonOf(ProblemFile.Read(path).Problem))!;

        Assert.That(
            given.AsObject().Where(field => field.Key != "periods" && !JsonNode.DeepEquals(field.Value, written[field.Key])), Is.Empty);
        Assert.That((double?)written["periods"]![0]!["streams"]![0]!["fouling"], Is.EqualTo(0.5));
    }

    [Test]
    public void Random_problems_read_back_the_same() => RandomProblems.Engineered.Check(30, problem =>
        Assert.That(JsonOf(Read(JsonOf(problem), null).Problem), Is.EqualTo(JsonOf(problem)).And.Contain("\"formatVersion\": 2")));

    [Test]
    public void A_result_has_the_shells_the_emissions_and_the_cautions()
    {
        NetworkCheck check = Finished("crude");
        using var content = new MemoryStream();
        ResultFile.Write(SynthesisResult.From(check), content);
        JsonNode root = JsonNode.Parse(content.ToArray())!;
        content.Position = 0;

        Assert.That((int?)root["formatVersion"], Is.EqualTo(2));
        Assert.That((double?)root["network"]!["emissions"], Is.EqualTo(UtilityBill.Of(check.Simulation).Emissions).And.Positive);
        Assert.That(root["warnings"]!.AsArray().Select(text => (string?)text), Is.EqualTo(check.Cautions.Select(one => one.Message)));
        Assert.That(ResultFile.ReadNetwork(content).Exchangers.Sum(exchanger => exchanger.Shells), Is.EqualTo(48));
    }

    [Test]
    public void A_known_U_and_a_lock_read_back()
    {
        var network = new Network([new Exchanger("E", "H", "C").WithType("Plates").WithOverallCoefficient(0.4).WithLock(true)], []);
        using var content = new MemoryStream();
        ResultFile.WriteNetwork(network, content);
        content.Position = 0;

        Assert.That(ResultFile.ReadNetwork(content).Exchangers[0] is { Type: "Plates", OverallCoefficient: 0.4, IsLocked: true });
    }

    private static NetworkCheck Finished(string plant)
    {
        Problem problem = ProblemFile.Read(CasePaths.Own($"practice/{plant}.json")).Problem;
        Network network = ResultFile.ReadNetwork(CasePaths.Own($"practice/finished/{plant}.json"));
        return NetworkChecker.Check(problem, network, UtilityTargeter.Target(problem));
    }
}
