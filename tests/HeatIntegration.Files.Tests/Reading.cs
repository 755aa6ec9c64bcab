using System.Text;
using HeatIntegration.Domain;

namespace HeatIntegration.Files.Tests;

/// <summary>Reads and writes in memory, and puts a problem into a few lines that can be compared.</summary>
internal static class Reading
{
    public static ProblemFile Read(byte[] bytes, double? minApproach = 10) => ProblemFile.Read(new MemoryStream(bytes), new() { MinApproach = minApproach });

    public static ProblemFile Read(string text, double? minApproach = 10) => Read(Encoding.UTF8.GetBytes(text), minApproach);

    public static ProblemFile ReadWith(string text, ReadOptions options) => ReadWith(Encoding.UTF8.GetBytes(text), options);

    public static ProblemFile ReadWith(byte[] bytes, ReadOptions options) =>
        ProblemFile.Read(new MemoryStream(bytes), options with { MinApproach = 10 });

    public static InputFileException Refusal(byte[] bytes) => Assert.Throws<InputFileException>(() => Read(bytes))!;

    public static InputFileException Refusal(string text, double? minApproach = 10) => Assert.Throws<InputFileException>(() => Read(text, minApproach))!;

    public static byte[] Written(Action<MemoryStream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return content.ToArray();
    }

    public static string JsonOf(Problem problem) => Encoding.UTF8.GetString(Written(stream => ProblemFile.Write(problem, stream)));

    public static string Describe(Problem problem) => string.Join('\n', [.. problem.Periods.Select(Describe), .. problem.Utilities.Where(utility => utility.Name is not ("Hot utility" or "Cold utility")).Select(Describe)]);

    private static string Describe(Period period) => Invariant($"{period.Name} x{period.Duration:G6}{(period.IsShort ? " short" : "")}: {string.Join("; ", period.Streams.Select(Describe))}");

    private static string Describe(Stream stream) =>
        Invariant($"{stream.Name} {stream.Supply:G6}{string.Concat(stream.Segments.Select(piece => Invariant($">{piece.Target:G6} {piece.Duty:G6} kW")))}")
        + (stream.TargetRange is { } range ? Invariant($" in {range.Low:G6}..{range.High:G6}") : "")
        + (stream.Supply == stream.Target ? $" {stream.Kind}" : "")
        + (stream.FilmCoefficient is { } film ? Invariant($" h={film:G3}") : "")
        + (stream.ApproachContribution is { } own ? Invariant($" dT={own:G6}") : "");

    private static string Describe(Utility utility) =>
        Invariant($"{utility.Kind} utility {utility.Name} {utility.Supply:G6}>{utility.Target:G6} at {utility.Cost:G6}")
        + (utility.Periods is { } periods ? $" in {string.Join(", ", periods)}" : "")
        + string.Concat(utility.ByPeriod.Keys.Order(StringComparer.Ordinal).Select(period =>
            Invariant($"; {period} {utility.In(period).Supply:G6}>{utility.In(period).Target:G6} at {utility.In(period).Cost:G6}")));
}
