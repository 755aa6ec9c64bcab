using HeatIntegration.Files.Input;
using HeatIntegration.Files.Json;
using HeatIntegration.Networks;

namespace HeatIntegration.Files;

/// <summary>Writes results as JSON, and reads the network back from one.</summary>
public static class ResultFile
{
    /// <summary>No result of this size passes the limits on one JSON document.</summary>
    private const int LongestHeldWhole = 64 * Limits.Megabyte;

    /// <summary>Writes every part of a result that was computed, whole or not at all.</summary>
    public static void Write(SynthesisResult result, string path) => OutputFile.Write(path, stream => Write(result, stream));

    /// <summary>Writes every part of a result that was computed, in UTF-8, to a stream, which is left open.</summary>
    public static void Write(SynthesisResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        JsonOutput.Write(stream, FormatVersions.Of(result), json => ResultJsonWriter.Write(json, result));
    }

    /// <summary>Writes a result file that holds only this network, whole or not at all.</summary>
    public static void WriteNetwork(Network network, string path) => OutputFile.Write(path, stream => WriteNetwork(network, stream));

    /// <summary>Writes a result file that holds only this network, in UTF-8, to a stream, which is left open.</summary>
    public static void WriteNetwork(Network network, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(network);
        JsonOutput.Write(
            stream, FormatVersions.Of(network), json => json.Object("network", network, _ => NetworkJsonWriter.Write(json, network)));
    }

    /// <summary>Reads the network of a result file. It needs no loads or shares.</summary>
    /// <exception cref="InputFileException">The file cannot be opened, is faulty, or has malformed piping.</exception>
    public static Network ReadNetwork(string path) => InputBytes.FromFile(path, ReadNetwork);

    /// <summary>Reads the network of a result file from the rest of a stream, which is left open. It needs no loads or shares.</summary>
    /// <exception cref="InputFileException">The content is faulty, or has malformed piping.</exception>
    public static Network ReadNetwork(Stream stream)
    {
        var findings = new Findings();
        return ReadNetwork(stream, findings, bytes => NetworkJsonReader.Read(TextDecoder.ToUtf8(bytes, null, findings), findings));
    }

    /// <summary>A long result is read as it comes. Anything else is held whole, and handed to the parser.</summary>
    internal static Network ReadNetwork(Stream stream, Findings findings, Func<ArraySegment<byte>, Network?> parse)
    {
        ArraySegment<byte> head = InputBytes.ReadHead(stream, LongestHeldWhole);
        if (head.Count > LongestHeldWhole && LongResultReader.CanRead(head))
        {
            return findings.Accept(LongResultReader.Read(head, stream, findings));
        }

        ArraySegment<byte> bytes = head.Count > LongestHeldWhole ? InputBytes.ReadAll(stream, head) : head;
        return findings.Accept(parse(bytes));
    }
}
