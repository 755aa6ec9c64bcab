using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Json;
using HeatIntegration.Files.NetworkTables;
using HeatIntegration.Files.Tables.Sheets;
using HeatIntegration.Networks;

namespace HeatIntegration.Files;

/// <summary>
/// A network as read from a result file, a table of exchangers or an Excel report, with what the reader found. Immutable.
/// </summary>
public sealed class NetworkFile
{
    private NetworkFile(Network network, IEnumerable<string> warnings)
    {
        Network = network;
        Warnings = [.. warnings];
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>
    /// Each assumption, each part that was ignored, and each measured balance that does not close. Show them to the user.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>Reads JSON, CSV, TSV, xlsx or xls. The content decides which, not the name.</summary>
    /// <param name="path">The file, which may be the workbook that the problem came from.</param>
    /// <param name="problem">Gives the names of streams, periods and types, and the heat that measured temperatures stand for.</param>
    /// <param name="options">Its encoding, decimal mark and sheet apply.</param>
    /// <exception cref="InputFileException">The file cannot be opened, is faulty, or has malformed piping.</exception>
    public static NetworkFile Read(string path, Problem problem, ReadOptions? options = null) =>
        InputBytes.FromFile(path, stream => Read(stream, problem, options));

    /// <summary>Reads JSON, CSV, TSV, xlsx or xls from the rest of a stream, which is left open.</summary>
    /// <exception cref="InputFileException">The content is faulty, or has malformed piping.</exception>
    public static NetworkFile Read(Stream stream, Problem problem, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        var findings = new Findings();
        Network network = ResultFile.ReadNetwork(stream, findings, bytes => Parse(bytes, problem, options ?? new(), findings));
        return new(network, findings.Warnings);
    }

    private static Network? Parse(ArraySegment<byte> bytes, Problem problem, ReadOptions options, Findings findings)
    {
        var reader = new NetworkTableReader(problem, options, findings);
        if (Workbook.IsOne(bytes))
        {
            return reader.Read(Workbook.Read(bytes, findings));
        }

        if (!options.Sheets.IsEmpty)
        {
            throw new InputFileException("This is not a workbook, so it has no sheets. Leave out --network-sheet (ReadOptions.WithSheet).");
        }

        ArraySegment<byte> utf8 = TextDecoder.ToUtf8(bytes, options.Encoding, findings);
        static bool IsHeading(string text) => NetworkHeadings.Read(0, text, ImmutableDictionary<string, string>.Empty).Field is not null;
        return JsonInput.IsJson(utf8) ? NetworkJsonReader.Read(utf8, findings) : reader.Read([DelimitedText.Read(utf8, IsHeading)]);
    }
}
