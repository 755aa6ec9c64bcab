using System.Text.Json.Nodes;
using HeatIntegration.Domain;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class EquipmentJsonTests
{
    private static readonly string Text = File.ReadAllText(CasePaths.Own("version2/equipment.json"));

    [Test]
    public void Every_field_is_written_as_it_was_read()
    {
        JsonNode given = JsonNode.Parse(Text)!;
        JsonNode written = JsonNode.Parse(JsonOf(Read(Text, null).Problem))!;
        string[] fields = ["formatVersion", "cycleHours", "electricity", "heatPumps", "stores", "forbiddenMatches"];
        Assert.That(fields.Where(field => !JsonNode.DeepEquals(given[field], written[field])), Is.Empty);
    }

    [TestCase("0.55", "55", "heatPumps[0] ('Pump')", "Carnot efficiency is 55")]
    [TestCase("\"condensing\": 85", "\"condensing\": \"85\"", "heatPumps[0].condensing", "number")]
    [TestCase("\"maxLift\": 70", "\"maxLift\": 30", "Heat pump 'Pump'", "lift of 50 to 70 K")]
    [TestCase("\"cost\": 500,", "", "Heat pump 'Pump'", "no electricity price in period 'Night'")]
    [TestCase("perKwh", "perKw", "stores[0]", "Did you mean 'perKwh'?")]
    public void A_fault_names_its_place(string right, string wrong, string place, string cause) => Assert.That(
        () => Read(Text.Replace(right, wrong, StringComparison.Ordinal), null),
        Throws.TypeOf<InputFileException>().With.Message.Contains(place).And.Message.Contains(cause));

    [Test]
    public void A_result_has_what_is_built_by_period_and_the_expanded_problem_has_only_streams()
    {
        SynthesisResult result = Synthesis.Target(Read(Text, null).Problem);
        using var file = new MemoryStream();
        ResultFile.Write(result, file);
        JsonNode root = JsonNode.Parse(file.ToArray())!;
        JsonNode equipment = root["equipment"]!;
        Assert.That((int)root["formatVersion"]!, Is.EqualTo(2));
        Assert.That((double)equipment["annualCost"]!, Is.EqualTo(result.Equipment!.AnnualCost));
        Assert.That((double)equipment["heatPumps"]![0]!["work"]!["Night"]!, Is.Positive.And.EqualTo(result.Equipment.HeatPumps[0].Work[0]));
        Assert.That((double)equipment["stores"]![0]!["content"]!["Night"]!, Is.EqualTo(result.Equipment.Stores[0].Capacity));

        Problem expanded = Read(JsonOf(result.Problem), null).Problem;
        Assert.That((int)JsonNode.Parse(JsonOf(expanded))!["formatVersion"]!, Is.EqualTo(1));
        Assert.That(Synthesis.Target(expanded).Targets!.AnnualCost, Is.EqualTo(result.Targets!.AnnualCost));
    }
}
