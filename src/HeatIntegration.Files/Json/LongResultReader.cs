using System.Text;
using System.Text.Json;
using HeatIntegration.Files.Input;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.Json;

/// <summary>Reads the network of a result that is too long to hold as one document, an exchanger or a pipe at a time.</summary>
internal sealed class LongResultReader(JsonCursor cursor, Findings findings)
{
    private readonly NetworkJsonReader parts = new(findings);
    private List<Exchanger>? exchangers;
    private List<Pipe>? pipes;

    /// <summary>Whether a file that begins so is a JSON object in UTF-8, as every result is that this library writes.</summary>
    public static bool CanRead(ArraySegment<byte> head)
    {
        ReadOnlySpan<byte> text = WithoutMark(head);
        return text.IndexOf((byte)0) < 0 && JsonInput.IsJson(text) && text.TrimStart(" \t\r\n"u8)[0] != '[';
    }

    public static Network? Read(ArraySegment<byte> head, Stream rest, Findings findings)
    {
        try
        {
            return new LongResultReader(new(WithoutMark(head), rest), findings).Read();
        }
        catch (JsonException error)
        {
            throw JsonInput.SyntaxFault(error);
        }
        catch (InvalidOperationException error)
        {
            throw new InputFileException("A name in the JSON is not valid text. Save the file as UTF-8.", error);
        }
    }

    private static ArraySegment<byte> WithoutMark(ArraySegment<byte> head) =>
        head.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? head.Slice(Encoding.UTF8.Preamble.Length) : head;

    private Network? Read()
    {
        var root = new JsonItem(default, findings);
        cursor.Next();
        ReadFields(root, isRoot: true);

        // Anything after the closing brace is a fault of syntax.
        cursor.Next();
        return exchangers is null || pipes is null
            ? throw new InputFileException(NetworkJsonReader.NoNetwork)
            : parts.Join(root["network"], exchangers, pipes);
    }

    private void ReadFields(JsonItem owner, bool isRoot)
    {
        foreach (string field in cursor.Fields())
        {
            switch (field, cursor.Token)
            {
                case ("formatVersion", _) when isRoot:
                    JsonInput.RequireVersion(Parse(element => new JsonItem(element, findings, owner, field).Number()));
                    break;
                case ("network", JsonTokenType.StartObject) when isRoot:
                    ReadFields(owner[field], isRoot: false);
                    break;
                case ("exchangers", JsonTokenType.StartArray):
                    exchangers = ReadList(owner[field], exchangers, parts.ReadExchanger);
                    break;
                case ("pipes", JsonTokenType.StartArray):
                    pipes = ReadList(owner[field], pipes, parts.ReadPipe);
                    break;
                default:
                    cursor.Skip();
                    break;
            }
        }
    }

    private List<T> ReadList<T>(JsonItem list, List<T>? earlier, Func<JsonItem, T?> read)
        where T : class
    {
        if (earlier is not null)
        {
            list.Fault("this list is given twice. Remove one.");
        }

        List<T> items = [];
        for (int index = 0; cursor.Next() != JsonTokenType.EndArray; index++)
        {
            if (Parse(element => read(new JsonItem(element, findings, list, null, index))) is { } item)
            {
                items.Add(item);
            }
        }

        return items;
    }

    private T Parse<T>(Func<JsonElement, T> read)
    {
        ArraySegment<byte> utf8 = TextDecoder.ToUtf8(cursor.Take(), null, findings);
        JsonInput.Scan(utf8);
        using JsonDocument document = JsonInput.Parse(utf8);
        return read(document.RootElement);
    }
}
