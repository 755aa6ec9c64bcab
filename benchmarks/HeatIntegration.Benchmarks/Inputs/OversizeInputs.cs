using System.Text;
using HeatIntegration.Files;
using HeatIntegration.Files.Input;
using HeatIntegration.Matching;
using HeatIntegration.Matching.Model;
using HeatIntegration.Targeting;

namespace HeatIntegration.Benchmarks.Inputs;

/// <summary>An input just past each limit, and the large ones that must be allowed.</summary>
internal static class OversizeInputs
{
    private const string Heading = "Period,Name,Supply [C],Target [C],CP [kW/K]";

    /// <summary>Each has the stage that is run on it, and words of the refusal that it must meet; null where it must be read.</summary>
    public static IEnumerable<(string Name, string Stage, string? Refusal, Func<byte[]> Make)> All =>
    [
        ("File size", "read", "MB in the file", () => Filled(' ', Limits.FileBytes + 1)),
        ("File size, from a pipe", "pipe", "MB in the file", () => Filled(' ', Limits.FileBytes + 1)),
        ("Unpacked workbook", "read", "unpacks", () => Workbooks.Xlsx(("Streams", Enumerable.Repeat(new string(' ', Limits.Megabyte), Limits.UnpackedBytes / Limits.Megabyte)))),
        ("JSON nesting", "read", "nested", () => Text([.. Enumerable.Repeat("{\"a\":", Limits.JsonDepth + 1), "1", new('}', Limits.JsonDepth + 1)])),
        ("JSON tokens", "read", "brackets", () => Text(Enumerable.Repeat("0,", Limits.JsonTokens - 4).Prepend("{\"a\":[").Append("]}"))),
        ("Periods, JSON", "read", "periods", () => Json(Limits.Periods + 1, 1)),
        ("Periods, CSV", "read", "periods", () => Csv(Limits.Periods + 1, 1)),
        ("Streams in a period, JSON", "read", "in one period", () => Json(1, Limits.StreamsInPeriod + 1)),
        ("Streams in a period, CSV", "read", "in one period", () => Csv(1, Limits.StreamsInPeriod + 1)),
        ("Streams in all, JSON", "read", "over all periods", () => Json(101, 9901)),
        ("Utilities, JSON", "read", "utilities", () => Text(Enumerable.Repeat("{},", Limits.Utilities + 1).Prepend("{\"utilities\":[").Append("]}"))),
        ("Rows, CSV", "read", "rows", () => Csv(100, Limits.Rows / 100)),
        ("Rows, xlsx", "read", "rows", () => Workbooks.Xlsx(("Streams", Workbooks.Rows(Lines(100, Limits.Rows / 100).Select(line => line.Split(',')))))),
        ("Columns, CSV", "read", "columns", () => Text([Heading, new(',', Limits.Columns - 4)])),
        ("Cells, CSV", "read", "cells", () => Text(Enumerable.Repeat(string.Join(',', Enumerable.Repeat(1, 1000)) + "\n", (Limits.Cells / 1000) + 1))),
        ("Matching: streams x intervals", "match", "too large to match", () => Generated(Smallest(streams => (long)streams * streams > MatchGraph.MostSize))),
        ("Plain model: variables", "plain", "variables", () => Generated(Smallest(streams => Variables(streams) > PlainEngine.MostVariables))),
        ("8,760 periods x 40 streams, JSON", "read", null, () => Json(8760, 40)),
        ("8,760 periods x 40 streams, CSV", "read", null, () => Csv(8760, 40)),
        ("8,760 periods x 40 streams, xlsx", "read", null, () => Workbooks.Xlsx(("Streams", Workbooks.Rows(Lines(8760, 40).Select(line => line.Split(',')))))),
        ("10,000 streams, JSON", "read", null, () => Json(1, 10_000)),
        ("10,000 streams, CSV", "read", null, () => Csv(1, 10_000)),
    ];

    private static int Smallest(Func<int, bool> isPast) => Enumerable.Range(1, 1000).Select(step => 10 * step).First(isPast);

    private static long Variables(int streams)
    {
        var size = MatchModelBuilder.Measure(UtilityTargeter.Target(ProblemGenerator.Generate(streams, 1)));
        return size.Binaries + size.ContinuousVariables;
    }

    private static byte[] Filled(char letter, int length) => Encoding.ASCII.GetBytes(new string(letter, length));

    private static byte[] Text(IEnumerable<string> pieces) => Encoding.UTF8.GetBytes(string.Concat(pieces));

    private static IEnumerable<string> Lines(int periods, int streams) =>
        Enumerable.Range(0, periods * streams).Select(row => $"P{row / streams},S{row % streams},{200 + (row % 97)}.5,100,2.25").Prepend(Heading);

    private static byte[] Csv(int periods, int streams) => Text(Lines(periods, streams).Select(line => line + "\n"));

    private static byte[] Json(int periods, int streams)
    {
        string list = string.Join(',', Enumerable.Range(0, streams).Select(stream => $$"""{"name":"S{{stream}}","supply":200.5,"target":100,"heatCapacityFlow":2.25}"""));
        return Text(Enumerable.Range(0, periods).Select(period => $$"""{"name":"P{{period}}","streams":[{{list}}]},""").Prepend("""{"minApproach":10,"periods":[""").Append("]}"));
    }

    private static byte[] Generated(int streams)
    {
        using var content = new MemoryStream();
        ProblemFile.Write(ProblemGenerator.Generate(streams, 1), content);
        return content.ToArray();
    }
}
