using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Targeting;

/// <summary>Turns the loads that the LP chose into a period's target, in which utilities are streams like any other.</summary>
internal static class TargetedStreams
{
    /// <summary>Null if the deadline came before the loads were checked.</summary>
    public static PeriodTarget? ToTarget(PeriodBalance balance, double[] loads, Deadline deadline)
    {
        (Problem problem, Period period) = (balance.Problem, balance.Period);
        var chosen = balance.FreeLoads.Where(free => !free.IsPhantom).ToDictionary(free => free.Source!.Name, free => loads[free.Index]);
        ShiftedStream[] streams = [.. balance.Streams.Select(stream => AtLoad(problem, stream, chosen)).OfType<ShiftedStream>()];
        var cascade = new HeatCascade(streams, balance.Noise);
        if (!IsChecked(balance, loads, cascade, deadline))
        {
            return null;
        }

        foreach ((string utility, double load) in cascade.ExactUtilityLoads())
        {
            chosen[utility] = load;
        }

        Utility[] utilities = [.. problem.UtilitiesIn(period)];
        IEnumerable<Stream> ranged = balance.Streams.Where(stream => stream.HasTargetRange).Select(stream => stream.Stream);
        double half = problem.ContributionOf(null);
        return new(problem, period)
        {
            Cost = utilities.Sum(utility => utility.Cost * chosen[utility.Name]),
            Utilities = PeriodTarget.NoFigures.AddRange(utilities.Select(utility => KeyValuePair.Create(utility.Name, chosen[utility.Name]))),
            Outlets = PeriodTarget.NoFigures.AddRange(ranged.Select(stream => KeyValuePair.Create(stream.Name, OutletAfter(stream, chosen[stream.Name])))),
            Pinches = [.. cascade.Pinches.Select(boundary => new Pinch(cascade.Grid[boundary] + half, cascade.Grid[boundary] - half))],
            Grid = cascade.Grid,
            PinchBoundaries = [.. cascade.Pinches],
            ProcessStreams = [.. streams.Where(stream => !stream.IsUtility).Select(stream => stream.Stream)],
        };
    }

    /// <summary>A stream with a target range, ended once it has exchanged this heat. Any other is returned as it is.</summary>
    public static Stream UpTo(Stream stream, double duty) => stream.TargetRange is null
        ? stream
        : Stream.FromDuty(stream.Name, stream.Supply, OutletAfter(stream, duty), duty, stream.Kind)
            .WithFilmCoefficient(stream.FilmCoefficient).WithApproachContribution(stream.ApproachContribution);

    /// <summary>The cascade checks the temperatures. Where it matters who matches whom, the heat is also placed pair by pair.</summary>
    private static bool IsChecked(PeriodBalance balance, double[] loads, HeatCascade cascade, Deadline deadline)
    {
        double error = cascade.Imbalance;
        if (balance.HasForbiddenPairs || cascade.MixesUtilities)
        {
            double needed = balance.Groups.Where(group => !group.IsHot).Sum(group => group.HeatAbove(balance.Grid.Count, loads));
            error = Math.Max(error, needed - new GroupRouting(balance, loads, deadline).Flows.Sum(flow => flow.Heat));
        }

        bool balances = error <= Tolerance.Placed * balance.Scale;
        return balances || deadline.IsOver ? balances : throw new InvalidOperationException(FormattableString.Invariant(
            $"Period '{balance.Period.Name}': the utility targets fail their own heat balance by {error:G3} kW. This is a fault in the library; please report it with the problem."));
    }

    /// <summary>Gives the ends of the range exactly as they were typed.</summary>
    private static double OutletAfter(Stream stream, double duty)
    {
        ValueRange range = stream.TargetRange.GetValueOrDefault();
        return duty == stream.Duty ? stream.Target : Math.Clamp(duty == stream.RequiredDuty ? stream.Supply : stream.TemperatureAfter(duty), range.Low, range.High);
    }

    /// <summary>Null for one that has no load, and so is absent.</summary>
    private static ShiftedStream? AtLoad(Problem problem, ShiftedStream stream, Dictionary<string, double> chosen)
    {
        if (!stream.IsUtility && !stream.HasTargetRange)
        {
            return stream;
        }

        double load = chosen[stream.Name];
        return load <= 0 ? null : new(problem, stream.IsUtility ? problem.Utilities.First(utility => utility.Name == stream.Name).AsStream(load) : UpTo(stream.Stream, load), stream.IsUtility);
    }
}
