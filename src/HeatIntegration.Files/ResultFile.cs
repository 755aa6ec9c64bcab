using HeatIntegration.Files.Input;
using HeatIntegration.Files.Json;
using HeatIntegration.Networks;

namespace HeatIntegration.Files;

/// <summary>Writes results as JSON, and reads the network back from one.</summary>
public static class ResultFile
{
    /// <summary>Writes every part of a result that was computed, whole or not at all.</summary>
    public static void Write(SynthesisResult result, string path) => OutputFile.Write(path, stream => Write(result, stream));

    /// <summary>Writes every part of a result that was computed, in UTF-8, to a stream, which is left open.</summary>
    public static void Write(SynthesisResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        JsonOutput.Write(stream, json => ResultJsonWriter.Write(json, result));
    }

    /// <summary>Writes a result file that holds only this network, whole or not at all.</summary>
    public static void WriteNetwork(Network network, string path) => OutputFile.Write(path, stream => WriteNetwork(network, stream));

    /// <summary>Writes a result file that holds only this network, in UTF-8, to a stream, which is left open.</summary>
    public static void WriteNetwork(Network network, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(network);
        JsonOutput.Write(stream, json => json.Object("network", network, _ => NetworkJsonWriter.Write(json, network)));
    }

    /// <summary>Reads the network of a result file. It needs no loads or shares.</summary>
    /// <exception cref="InputFileException">The file cannot be opened, is faulty, or has malformed piping.</exception>
    public static Network ReadNetwork(string path) => InputBytes.FromFile(path, ParseNetwork);

    /// <summary>Reads the network of a result file from the rest of a stream, which is left open. It needs no loads or shares.</summary>
    /// <exception cref="InputFileException">The content is faulty, or has malformed piping.</exception>
    public static Network ReadNetwork(Stream stream) => ParseNetwork(InputBytes.ReadAll(stream));

    private static Network ParseNetwork(ArraySegment<byte> bytes)
    {
        var findings = new Findings();
        return findings.Accept(NetworkJsonReader.Read(TextDecoder.ToUtf8(bytes, null, findings), findings));
    }
}
