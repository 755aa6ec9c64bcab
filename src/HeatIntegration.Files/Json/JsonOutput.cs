using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>What the JSON writers share. Numbers keep every digit, and what is unknown is left out.</summary>
internal static class JsonOutput
{
    private const int FlushBytes = 1 << 16;
    private const int IndentSize = 2;

    /// <summary>Names keep their accents: these files are for editors and scripts, never pasted into HTML.</summary>
    public static JsonWriterOptions Compact { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, NewLine = "\n" };

    public static void Write(Stream stream, int formatVersion, Action<Utf8JsonWriter> writeFields)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using (var json = new Utf8JsonWriter(stream, Compact with { Indented = true }))
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", formatVersion);
            writeFields(json);
            json.WriteEndObject();
        }

        stream.Write(NewLine());
    }

    public static void Text(this Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }

    public static void Kind(this Utf8JsonWriter json, string name, StreamKind? kind) => json.Text(name, kind?.Word());

    /// <summary>JSON has no infinity, so that is written as null.</summary>
    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json.Finite(name, number);
        }
        else if (value is not null)
        {
            json.WriteNull(name);
        }
    }

    public static void Pair(this Utf8JsonWriter json, string hot, string cold)
    {
        json.WriteString("hot", hot);
        json.WriteString("cold", cold);
    }

    public static void Object<T>(this Utf8JsonWriter json, string name, T? value, Action<T> writeFields)
        where T : class
    {
        if (value is not null)
        {
            json.WriteStartObject(name);
            writeFields(value);
            json.WriteEndObject();
        }
    }

    /// <summary>The name of an enum's value, as JSON spells names: "timeLimit".</summary>
    public static void Word(this Utf8JsonWriter json, string name, Enum? value) => json.Text(name, value is null ? null : JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));

    public static void NumberOrNull(this Utf8JsonWriter json, string name, double? value) => json.Number(name, value ?? double.NaN);

    public static void Range(this Utf8JsonWriter json, string name, ValueRange? range)
    {
        if (range is { } given)
        {
            json.Values(name, [given.Low, given.High], json.WriteNumberValue);
        }
    }

    public static void Map(this Utf8JsonWriter json, string name, IEnumerable<(string Key, double? Value)> entries) =>
        json.Object(name, entries, all =>
        {
            foreach ((string key, double? value) in all)
            {
                json.Number(key, value);
            }
        });

    public static void Map(this Utf8JsonWriter json, string name, IReadOnlyDictionary<string, double> map) => json.Map(name, map.Select(entry => (entry.Key, (double?)entry.Value)));

    public static void Values<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeValue(item);
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.Values(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    /// <summary>A list with each object on one line, which reads like a table and halves the size of a long file.</summary>
    public static void Rows<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeFields)
    {
        using var line = new MemoryStream();
        using var row = new Utf8JsonWriter(line, Compact);
        byte[] indent = [.. NewLine(), .. Enumerable.Repeat((byte)' ', IndentSize * (json.CurrentDepth + 1))];
        json.Values(name, items, item =>
        {
            line.SetLength(0);
            line.Write(indent);
            row.Reset();
            row.WriteStartObject();
            writeFields(row, item);
            row.WriteEndObject();
            row.Flush();
            json.WriteRawValue(line.GetBuffer().AsSpan(0, (int)line.Length), skipInputValidation: true);
        });
    }

    /// <summary>.NET Framework would pad 0.8 to 17 digits.</summary>
    private static void Finite(this Utf8JsonWriter json, string name, double number)
    {
        if (Environment.Version.Major == 4 && Invariant($"{number:G15}") is var brief && Digits.ValueOf(brief) == number)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(brief, skipInputValidation: true);
        }
        else
        {
            json.WriteNumber(name, number);
        }
    }

    private static byte[] NewLine()
    {
        JsonWriterOptions options = Compact;
        return Encoding.ASCII.GetBytes(options.NewLine);
    }
}
