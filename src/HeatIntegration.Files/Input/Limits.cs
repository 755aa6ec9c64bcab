namespace HeatIntegration.Files.Input;

/// <summary>How large an input may be. docs/limits.md states the same figures. They may rise, but never fall: saved files must keep opening.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 256 * Megabyte;
    public const int UnpackedBytes = 512 * Megabyte;
    public const int JsonDepth = 32;
    public const int JsonTokens = 30_000_000;
    public const int Periods = 20_000;
    public const int StreamsInPeriod = 20_000;
    public const int StreamsInAll = 1_000_000;
    public const int Utilities = 1_000;
    public const int Machines = 100;
    public const int Exchangers = 20_000;
    public const int ExchangersOnStream = 1_000;
    public const int NetworkFigures = 3_000_000;
    public const int Rows = 1_000_000;
    public const int Columns = 16_384;
    public const int Cells = 12_000_000;
    public const int LineBytes = Megabyte;

    private const string Trim = "Copy the stream table alone to a new file, or use fewer periods.";

    public static void RequireFileBytes(long count) => Require((count + Megabyte - 1) / Megabyte, FileBytes / Megabyte, "MB in the file", "Check that it is the right file, or use fewer periods.");

    public static void RequireValueBytes(long count) =>
        Require((count + Megabyte - 1) / Megabyte, FileBytes / Megabyte, "MB in one JSON value", "Check that it is the right file.");

    public static void RequirePeriods(long count) => Require(count, Periods, "periods", "Merge periods that are alike.");

    public static void RequireStreamsInPeriod(long count) => Require(count, StreamsInPeriod, "streams in one period", "Divide the plant into areas, or check that the periods are marked.");

    public static void RequireStreamsInAll(long count) => Require(count, StreamsInAll, "streams over all periods", "Merge periods that are alike.");

    public static void RequireUtilities(long count) => Require(count, Utilities, "utilities", "Merge utilities that are alike.");

    public static void RequireMachines(long count) =>
        Require(count, Machines, "heat pumps and stores", "Offer fewer, each with a range of temperatures.");

    public static void RequireExchangers(long count) => Require(count, Exchangers, "exchangers in a table", "Divide the plant into areas.");

    public static void RequireExchangersOnStream(long count) =>
        Require(count, ExchangersOnStream, "exchangers on one stream", "Check the table's streams, or merge shells in series.");

    public static void RequireNetworkFigures(long count) =>
        Require(count, NetworkFigures, "figures by period, with at least one for each exchanger in each", "Merge periods that are alike.");

    public static void RequireRows(long count) => Require(count, Rows, "rows", Trim);

    public static void RequireCells(long count) => Require(count, Cells, "cells", Trim);

    private static void Require(long count, int limit, string what, string remedy)
    {
        if (count > limit)
        {
            throw new InputFileException(Invariant($"There are more than the limit of {limit:N0} {what}. {remedy}"));
        }
    }
}
