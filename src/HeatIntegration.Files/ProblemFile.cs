using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Files.Json;
using HeatIntegration.Files.NetworkTables;
using HeatIntegration.Files.Tables;
using HeatIntegration.Files.Tables.Sheets;

namespace HeatIntegration.Files;

/// <summary>A problem as read from a problem file or a stream table, with what the reader had to assume. Immutable.</summary>
public sealed class ProblemFile
{
    private ProblemFile(Problem problem, IEnumerable<string> warnings) => (Problem, Warnings) = (problem, [.. warnings]);

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>Each assumption that was made and each part of the file that was ignored. Show them to the user.</summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>Reads JSON, CSV, TSV, xlsx, xls or a benchmark .dat file. The content decides which, not the name.</summary>
    /// <exception cref="InputFileException">The file cannot be opened, or is faulty or ambiguous.</exception>
    public static ProblemFile Read(string path, ReadOptions? options = null) => InputBytes.FromFile(path, stream => Read(stream, options));

    /// <summary>Reads JSON, CSV, TSV, xlsx, xls or a benchmark .dat file from the rest of a stream, which is left open.</summary>
    /// <exception cref="InputFileException">The content is faulty or ambiguous.</exception>
    public static ProblemFile Read(Stream stream, ReadOptions? options = null) => Parse(InputBytes.ReadAll(stream), options ?? new());

    /// <summary>Writes a problem as JSON, whole or not at all. Reading it back loses nothing.</summary>
    /// <exception cref="ProblemException">The problem is past a limit of the reader.</exception>
    public static void Write(Problem problem, string path) => OutputFile.Write(path, stream => Write(problem, stream));

    /// <summary>Writes a problem as JSON in UTF-8 to a stream, which is left open.</summary>
    /// <exception cref="ProblemException">The problem is past a limit of the reader.</exception>
    public static void Write(Problem problem, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(stream);
        using var content = new MemoryStream();
        JsonOutput.Write(content, FormatVersions.Of(problem), json => ProblemJsonWriter.Write(json, problem));
        try
        {
            Limits.RequireFileBytes(content.Length);
            JsonInput.Scan(content.GetBuffer().AsSpan(0, (int)content.Length));
        }
        catch (InputFileException error)
        {
            throw new ProblemException($"The problem was not written, as it could not be read back. {error.Message}");
        }

        content.WriteTo(stream);
    }

    private static ProblemFile Parse(ArraySegment<byte> bytes, ReadOptions options)
    {
        var findings = new Findings();
        Problem? problem = Workbook.IsOne(bytes)
            ? TableReader.Read(
                WithoutNetworks(SheetChooser.Choose(Workbook.Read(bytes, findings), options.Sheets), findings), options, findings)
            : ParseText(TextDecoder.ToUtf8(bytes, options.Encoding, findings), options, findings);
        return new(findings.Accept(problem), findings.Warnings);
    }

    /// <summary>The plant's network may share the workbook. A sheet that is named for it is passed over without a word.</summary>
    private static List<Sheet> WithoutNetworks(List<Sheet> sheets, Findings findings)
    {
        List<Sheet> networks = sheets.FindAll(sheet => !sheet.IsChosen && NetworkTable.IsOn(sheet));
        if (sheets.Except(networks).All(sheet => sheet.Rows.Count == 0))
        {
            return sheets;
        }

        static bool IsNamedForIt(Sheet sheet) =>
            NetworkHeadings.KeyOf(sheet.Name!) is var key && Array.Exists(["network", "exchanger", "equipment", "pip"], key.Contains);
        foreach (Sheet sheet in networks.Where(sheet => !IsNamedForIt(sheet)))
        {
            findings.Warn(sheet.Place, $"it lists exchangers, so no streams were read from it. Name it 'Network', or give it as --sheet.");
        }

        return [.. sheets.Except(networks)];
    }

    private static Problem? ParseText(ArraySegment<byte> utf8, ReadOptions options, Findings findings)
    {
        if (!options.Sheets.IsEmpty)
        {
            throw new InputFileException("This is not a workbook, so it has no sheets. Leave out --sheet (ReadOptions.WithSheet).");
        }

        if (!JsonInput.IsJson(utf8))
        {
            return TableReader.Read([BenchmarkText.ReadOrTable(utf8, findings)], options, findings);
        }

        return options.Columns.IsEmpty && !options.SkipBadReadings
            ? ProblemJsonReader.Read(utf8, options, findings)
            : throw new InputFileException(
                "This is a problem file, not a table. Leave out --column and --skip-bad-readings, or their ReadOptions.");
    }
}
