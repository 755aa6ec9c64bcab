using System.Text.Json;
using System.Text.Json.Nodes;
using HeatIntegration.Files.Json;
using Json.Schema;
using static HeatIntegration.Files.Tests.Reading;

namespace HeatIntegration.Files.Tests.Json;

internal sealed class SchemaTests
{
    private static readonly string SchemaText = File.ReadAllText(Path.Combine(CasePaths.Repository, "schema", "problem.schema.json"));
    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);
    private static readonly string[] FullFiles =
    [
        .. Directory.GetFiles(CasePaths.Own("version2"), "*.json").Append(CasePaths.Own("version1/problem.json")).Select(File.ReadAllText),
    ];

    [Test]
    public void The_schema_has_the_fields_of_the_reader_and_the_files_of_the_versions_have_them_all()
    {
        JsonNode schema = JsonNode.Parse(SchemaText)!;
        var used = FullFiles.SelectMany(text => Descendants(JsonNode.Parse(text)!)).OfType<JsonObject>()
            .SelectMany(node => node.Select(field => field.Key)).ToHashSet();
        foreach (System.Reflection.FieldInfo list in typeof(ProblemFields).GetFields())
        {
            JsonNode part = list.Name == nameof(ProblemFields.Problem) ? schema : schema["$defs"]![JsonNamingPolicy.CamelCase.ConvertName(list.Name)]!;
            string[] known = (string[])list.GetValue(null)!;
            Assert.That(part["properties"]!.AsObject().Select(field => field.Key), Is.EquivalentTo(known));
            Assert.That(known, Is.SubsetOf(used));
        }
    }

    [Test]
    public void The_files_of_the_versions_fit_the_schema() => Assert.That(FullFiles.Where(text => !Fits(text)), Is.Empty);

    [Test]
    public void What_is_written_fits_the_schema() => RandomProblems.Everything.Check(30, problem => Assert.That(Fits(JsonOf(problem))));

    [Test]
    public void The_samples_fit_the_schema() =>
        Assert.That(Directory.GetFiles(CasePaths.Own("edge"), "*.json").Append(CasePaths.Example(1)).Append(CasePaths.Example(2)).Where(path => !Fits(File.ReadAllText(path))), Is.Empty);

    /// <summary>The reader may refuse more than the schema only where it sets one figure against another.</summary>
    [TestCase(null, false)]
    [TestCase("null", false)]
    [TestCase("-1", false)]
    [TestCase("0", false)]
    [TestCase("\" \"", false)]
    [TestCase("{\"odd\":1}", true)]
    [TestCase("[true]", true)]
    public void The_reader_refuses_whatever_the_schema_does(string? replacement, bool mustAgree)
    {
        int refused = 0;
        var places = FullFiles.SelectMany(text => Descendants(JsonNode.Parse(text)!).Select((_, index) => (text, index)).Skip(1));
        foreach ((string text, int index) in places)
        {
            JsonNode root = JsonNode.Parse(text)!;
            JsonNode node = Descendants(root).ElementAt(index);
            string path = node.GetPath();
            Replace(node, replacement);
            (bool fits, bool reads) = (Fits(root.ToJsonString()), Reads(root.ToJsonString()));
            Assert.That(reads == fits || (fits && !mustAgree), $"{path}: the schema says {fits}, and the reader {reads}.");
            refused += fits ? 0 : 1;
        }

        Assert.That(refused, Is.GreaterThan(20));
    }

    [TestCase("\"hot\"", "\"HOT\"")]
    [TestCase("\"cold\"", "\"Cold\"")]
    [TestCase("\"K\"", "\"c\"")]
    [TestCase("\"K\"", "\"k\"")]
    [TestCase("\"duty\"", "\"heatCapacityFlow\":null,\"segments\":null,\"targetRange\":null,\"duty\"")]
    public void The_schema_takes_any_case_and_a_null_for_another_form(string plain, string other)
    {
        const string Problem = """
            {"minApproach":10,"temperatureUnit":"K","periods":[{"name":"P","streams":[
            {"name":"A","kind":"hot","supply":400,"target":300,"duty":5},{"name":"B","kind":"cold","supply":300,"target":390,"duty":5}]}]}
            """;
        string json = Problem.Replace(plain, other, StringComparison.Ordinal);
        Assert.That((Reads(json), Fits(json)), Is.EqualTo((true, true)));
    }

    private static void Replace(JsonNode node, string? replacement)
    {
        if (replacement is not null)
        {
            node.ReplaceWith(JsonNode.Parse(replacement));
        }
        else
        {
            _ = node.Parent is JsonArray list ? list.Remove(node) : node.Parent!.AsObject().Remove(node.GetPropertyName());
        }
    }

    private static bool Fits(string json) => Schema.Evaluate(JsonSerializer.Deserialize<JsonElement>(json)).IsValid;

    private static bool Reads(string json)
    {
        try
        {
            return Read(json, null).Problem is not null;
        }
        catch (InputFileException)
        {
            return false;
        }
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? []).SelectMany(child => Descendants(child!)).Prepend(node);
}
