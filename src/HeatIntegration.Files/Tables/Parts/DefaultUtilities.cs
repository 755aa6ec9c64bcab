using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>One hot and one cold utility that reach every stream, for a table that lists none.</summary>
internal static class DefaultUtilities
{
    public const double Price = 1;

    /// <summary>Kelvin beyond what is needed, so that they still reach in a sweep of the minimum approach.</summary>
    private const double Margin = 100;

    public static IEnumerable<Utility> For(List<ProcessStream> streams, ValueRange span, double minApproach, double absoluteZero, Findings findings)
    {
        double reach = minApproach + streams.Max(stream => stream.ApproachContribution ?? 0) + Margin;
        (double hot, double cold) = (Math.Ceiling(span.High + reach), Math.Max(Math.Floor(span.Low - reach), absoluteZero));
        var taken = streams.Select(stream => stream.Name).ToHashSet();
        findings.Warn("", Invariant($"No utilities are listed, so a hot one at {hot:G6} and a cold one at {cold:G6} were supplied, each at a price of {Price} per kW and year."));
        return [new(Unused("Hot utility"), StreamKind.Hot, hot, hot, Price), new(Unused("Cold utility"), StreamKind.Cold, cold, cold, Price)];

        string Unused(string name) => taken.Contains(name) ? Unused($"{name} (supplied)") : name;
    }
}
