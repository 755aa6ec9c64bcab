using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Opens a JSON file of this library: its syntax, its size and its format version.</summary>
internal static partial class JsonInput
{
    private const int LongestRepaired = 64 * Limits.Megabyte;

    public static JsonReaderOptions Lenient { get; } = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Whether text begins as JSON does. A table may begin with a bracket or a comment too.</summary>
    public static bool IsJson(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, Lenient);
        try
        {
            return reader.Read() && (reader.TokenType == JsonTokenType.StartObject || (reader.TokenType == JsonTokenType.StartArray && reader.Read()));
        }
        catch (JsonException)
        {
            return false;
        }
    }

    public static T? Read<T>(ArraySegment<byte> utf8, Findings findings, Func<JsonItem, T?> read)
        where T : class
    {
        try
        {
            Scan(utf8);
        }
        catch (InputFileException error) when (error.InnerException is JsonException && utf8.Count < LongestRepaired)
        {
            // Python writes NaN and Infinity bare. In quotes they are refused later, with the names of their stream and period.
            utf8 = new(Encoding.UTF8.GetBytes(BareNonNumber().Replace(Encoding.UTF8.GetString(utf8), "\"$0\"")));
            Scan(utf8);
        }

        using var document = Parse(utf8);
        var root = new JsonItem(document.RootElement, findings);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new InputFileException("The JSON is not an object. The file must begin with '{'.");
        }

        RequireVersion(root["formatVersion"].Number());
        return read(root);
    }

    public static JsonDocument Parse(ArraySegment<byte> utf8) =>
        JsonDocument.Parse(utf8.AsMemory(), new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    /// <summary>A later version may have other fields, and faults about those would only mislead.</summary>
    public static void RequireVersion(double? stated)
    {
        const int Latest = FormatVersions.Latest;
        if (stated is { } version and not (FormatVersions.First or Latest))
        {
            throw new InputFileException("formatVersion: " + (version > Latest
                ? Invariant($"the file has version {version}, and this release reads up to version {Latest}. Update HeatIntegration.")
                : Invariant($"there is no version {version}. Give {FormatVersions.First} or {Latest}, or leave it out.")));
        }
    }

    public static InputFileException SyntaxFault(JsonException error)
    {
        string cause = error.Message.Split(" LineNumber:")[0];
        string place = Invariant($"Line {error.LineNumber + 1}, position {error.BytePositionInLine + 1}");
        return new($"{place}: this is not valid JSON. {cause}", error);
    }

    /// <summary>Finds bad syntax and excess before any memory is spent on a document.</summary>
    public static void Scan(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, Lenient);
        var sizes = new ProblemSizeGuard();
        try
        {
            for (int tokens = 1; reader.Read(); tokens++)
            {
                if (reader.CurrentDepth >= Limits.JsonDepth && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
                {
                    throw new InputFileException(Invariant($"The JSON is nested deeper than the limit of {Limits.JsonDepth} levels. Check that it is the right file."));
                }

                if (tokens > Limits.JsonTokens)
                {
                    throw new InputFileException(Invariant($"The JSON has more than the limit of {Limits.JsonTokens:N0} names, values and brackets. Use fewer periods."));
                }

                if (reader.ValueIsEscaped)
                {
                    // Half a surrogate pair is found only on decoding.
                    _ = reader.GetString();
                }

                sizes.Count(ref reader);
            }
        }
        catch (JsonException error)
        {
            throw SyntaxFault(error);
        }
        catch (InvalidOperationException error)
        {
            int line = utf8[..(int)reader.TokenStartIndex].Count((byte)'\n') + 1;
            throw new InputFileException(Invariant($"Line {line}: a \\u escape is not a whole character. Correct or remove it."), error);
        }
    }

    [GeneratedRegex(@"-?(NaN|Infinity)(?<=[:,\[]\s{0,64}-?\w{3,8})(?=\s*[,}\]])")]
    private static partial Regex BareNonNumber();
}
