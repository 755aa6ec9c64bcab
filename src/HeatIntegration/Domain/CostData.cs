using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>Says what a problem lacks before its exchangers can be sized and priced.</summary>
public static class CostData
{
    private const int MostNames = 20;

    /// <summary>Each thing that is missing, as a phrase such as "the film coefficient of 'H1', 'Steam'"; empty where nothing is.</summary>
    public static ImmutableArray<string> Missing(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        IEnumerable<Stream> utilities = problem.Utilities
            .Where(utility => problem.Periods.Any(period => utility.IsAvailableIn(period.Name))).Select(utility => utility.AsStream(1));
        IEnumerable<Stream> machines = problem.HeatPumps.Select(pump => (pump.Name, pump.FilmCoefficient))
            .Concat(problem.Stores.Select(store => (store.Name, store.FilmCoefficient)))
            .Select(machine => Stream.FromDuty(machine.Name, 1, 0, 1).WithFilmCoefficient(machine.FilmCoefficient));
        IEnumerable<Stream> process = problem.Periods.SelectMany(period => period.Streams).Where(stream => stream.Duty > 0);
        return Missing(problem, process.Concat(utilities).Concat(machines));
    }

    internal static void RequireAll(Problem problem)
    {
        if (Missing(problem) is { IsEmpty: false } missing)
        {
            throw Require.Fault($"Designing for least cost needs {string.Join(" and ", missing)}. Add that to the problem, or design for the fewest units.");
        }
    }

    /// <summary>The same where only these streams and utilities exchange heat.</summary>
    internal static ImmutableArray<string> Missing(Problem problem, IEnumerable<Stream> streams)
    {
        string[] names = [.. streams.Where(stream => stream.FilmCoefficient is null).Select(stream => $"'{stream.Name}'").Distinct().Order(StringComparer.Ordinal)];
        string rest = names.Length > MostNames ? FormattableString.Invariant($" and {names.Length - MostNames} more") : "";
        string?[] missing =
        [
            problem.ExchangerCost is null ? "the exchanger cost law" : null,
            names.Length > 0 ? $"the film coefficient of {string.Join(", ", names.Take(MostNames))}{rest}" : null,
        ];
        return [.. missing.OfType<string>()];
    }
}
