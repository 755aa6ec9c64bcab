using static System.FormattableString;

namespace HeatIntegration.Operability;

/// <summary>Names and figures as they stand in a sentence about a given network.</summary>
internal static class Wording
{
    private const int MostListed = 8;

    public static string List(IReadOnlyCollection<string> names) => Some([.. names.Select(name => $"'{name}'")]);

    public static string Some(IReadOnlyCollection<string> phrases) =>
        string.Join(", ", phrases.Take(MostListed)) + (phrases.Count > MostListed
            ? Invariant($" and {phrases.Count - MostListed:N0} more")
            : "");

    public static string Periods(IReadOnlyCollection<string> names) => $"period{(names.Count == 1 ? "" : "s")} {List(names)}";

    public static string Amount(double value) => Math.Abs(value) switch
    {
        >= 100 => Invariant($"{value:N0}"),
        >= 0.1 => Invariant($"{value:0.##}"),
        _ => Invariant($"{value:G2}"),
    };
}
