using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>A problem with critical points added as periods of no duration, each with the utilities of the period that it came from.</summary>
internal sealed class WidenedProblem
{
    /// <param name="listed">The problem as given.</param>
    /// <param name="points">Each under the name of the period that it came from.</param>
    public WidenedProblem(Problem listed, IReadOnlyList<Period> points)
    {
        // Longer than any listed name, and so unlike them all.
        string stem = "point".PadRight(listed.Periods.Max(period => period.Name.Length) + 1, '-');
        Names = [.. points.Select((_, place) => FormattableString.Invariant($"{stem}{place + 1}"))];
        (string, string)[] origins = [.. Names.Zip(points, (name, point) => (name, point.Name))];
        Problem = new(listed.Data with
        {
            Periods = [.. listed.Periods, .. points.Zip(Names, (point, name) => new Period(name, point.Streams, duration: 0))],
            Utilities = [.. listed.Utilities.Select(utility => utility.AlsoIn(origins))],
        });
    }

    public Problem Problem { get; }

    /// <summary>The names of the added periods, in the order of the points.</summary>
    public string[] Names { get; }

    /// <summary>A network's piping and areas, with the loads and shares of the listed periods only.</summary>
    public Network Narrow(Network network) => new(
        network.Exchangers.Select(exchanger => exchanger.WithOperation(Listed(exchanger.Loads), null, null)),
        network.Pipes.Select(pipe => new Pipe(pipe.Stream, pipe.From, pipe.To, Listed(pipe.Shares))));

    private Dictionary<string, double> Listed(IReadOnlyDictionary<string, double> figures) => figures.ExceptBy(Names, figure => figure.Key).ToDictionary(StringComparer.Ordinal);
}
