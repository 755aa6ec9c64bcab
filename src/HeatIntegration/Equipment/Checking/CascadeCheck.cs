using HeatIntegration.Domain;
using HeatIntegration.Targeting;
using static System.FormattableString;

namespace HeatIntegration.Equipment.Checking;

/// <summary>Cascades one period's heat at its published loads, from the hottest corner of any stream down to the coldest.</summary>
internal static class CascadeCheck
{
    /// <summary>What is wrong with the period; null if nothing is.</summary>
    public static string? BreachOf(Problem problem, PeriodTarget target)
    {
        Period period = target.Period;
        Utility[] utilities = [.. problem.Utilities.Where(one => one.IsAvailableIn(period.Name)).Select(one => one.In(period.Name))];
        if (Array.Find(utilities, utility => target.Utilities[utility.Name] > utility.Capacity * (1 + Tolerance.Balance)) is { } over)
        {
            return $"Period '{period.Name}': '{over.Name}' is loaded beyond its capacity.";
        }

        Stream UpToOutlet(Stream stream) => target.Outlets.TryGetValue(stream.Name, out double outlet)
            ? Stream.FromHeatCapacityFlow(stream.Name, stream.Supply, outlet, outlet == stream.Supply ? 0 : stream.HeatCapacityFlow ?? 0)
                .WithApproachContribution(stream.ApproachContribution)
            : stream;
        Stream[] streams = [.. period.Streams.Select(UpToOutlet), .. utilities.Select(one => one.AsStream(target.Utilities[one.Name]))];
        double slack = Tolerance.Balance * streams.Sum(stream => stream.Duty);
        double heat = 0;
        double flow = 0;
        double? above = null;
        foreach (Corner corner in streams.SelectMany(stream => CornersOf(problem, stream)).OrderByDescending(corner => corner.Temperature))
        {
            heat += flow * (above - corner.Temperature ?? 0);
            if (Math.Min(heat, heat + corner.Heat) < -slack)
            {
                return Invariant($"Period '{period.Name}': heat would have to flow uphill at {corner.Temperature:G6}, shifted.");
            }

            heat += corner.Heat;
            flow += corner.Flow;
            above = corner.Temperature;
        }

        return heat > slack ? Invariant($"Period '{period.Name}': {heat:G6} kW have nowhere to go.") : null;
    }

    private static IEnumerable<Corner> CornersOf(Problem problem, Stream stream)
    {
        // Hot streams are raised a little, so that rounding puts none just below the cold stream that it meets.
        double contribution = stream.ApproachContribution ?? (problem.MinApproach / 2);
        double shift = stream.Kind == StreamKind.Hot ? Tolerance.Gate - contribution : contribution;
        double sign = stream.Kind == StreamKind.Hot ? 1 : -1;
        double start = stream.Supply;
        foreach (Segment piece in stream.Segments)
        {
            double top = Math.Max(start, piece.Target) + shift;
            double bottom = Math.Min(start, piece.Target) + shift;
            bool isLevel = top - bottom < Tolerance.Gate / 2;
            double flow = isLevel ? 0 : sign * piece.Duty / (top - bottom);
            yield return new(top, isLevel ? sign * piece.Duty : 0, flow);
            yield return new(bottom, 0, -flow);
            start = piece.Target;
        }
    }

    /// <summary>Where heat comes or goes at once, in kW, or the heat for each kelvin changes, in kW/K.</summary>
    private readonly record struct Corner(double Temperature, double Heat, double Flow);
}
