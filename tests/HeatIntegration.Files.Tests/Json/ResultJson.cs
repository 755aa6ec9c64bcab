using System.Text.Json.Nodes;

namespace HeatIntegration.Files.Tests.Json;

/// <summary>A result file as a tree.</summary>
internal static class ResultJson
{
    public static JsonNode TreeOf(SynthesisResult result) => JsonNode.Parse(Reading.Written(stream => ResultFile.Write(result, stream)))!;

    /// <summary>The paths of all fields, leaving out the keys of maps, which begin with a capital in these problems.</summary>
    public static IEnumerable<string> Paths(JsonNode? node, string path) => node switch
    {
        JsonObject fields => fields.Where(field => char.IsLower(field.Key[0]))
            .SelectMany(field => Paths(field.Value, $"{path}.{field.Key}").Prepend($"{path}.{field.Key}")),
        JsonArray list => list.SelectMany(item => Paths(item, path)),
        _ => [],
    };
}
