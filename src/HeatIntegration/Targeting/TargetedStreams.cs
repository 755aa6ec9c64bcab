using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting.Checking;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Targeting;

/// <summary>Turns the loads that the LP chose into a period's target, in which utilities are streams like any other.</summary>
internal static class TargetedStreams
{
    /// <summary>Null if the deadline came before the loads were checked.</summary>
    /// <exception cref="InvalidOperationException">The loads fail the check.</exception>
    public static PeriodTarget? ToTarget(PeriodBalance balance, double[] loads, Deadline deadline) =>
        ToTarget(balance, loads, deadline, out double error) ?? (deadline.IsOver ? null : throw FailedCheck(balance.Period, error));

    /// <summary>Null if the loads fail the check, by the kW in <paramref name="error"/>, or if the deadline came first.</summary>
    public static PeriodTarget? ToTarget(PeriodBalance balance, double[] loads, Deadline deadline, out double error)
    {
        (Problem problem, Period period) = (balance.Problem, balance.Period);
        var chosen = balance.FreeLoads.Where(free => !free.IsPhantom).ToDictionary(free => free.Source!.Name, free => loads[free.Index]);
        ShiftedStream[] streams = [.. balance.Streams.Select(stream => AtLoad(problem, stream, chosen)).OfType<ShiftedStream>()];
        var cascade = new HeatCascade(streams, balance.Noise);

        // The cascade checks the temperatures. Where it matters who matches whom, the heat is also placed pair by pair.
        bool hasRules = streams.Length > 0 && (!problem.ForbiddenMatches.IsEmpty || cascade.MixesUtilities);
        error = Math.Max(cascade.Imbalance, hasRules ? PlacementError(problem, streams, deadline) : 0);
        Utility[] utilities = [.. problem.UtilitiesIn(period)];
        error = Math.Max(error, utilities.Max(utility => chosen[utility.Name] - utility.Capacity) ?? 0);
        if (!(error <= Tolerance.Placed * balance.Scale))
        {
            return null;
        }

        foreach ((string utility, double load) in cascade.ExactUtilityLoads())
        {
            chosen[utility] = load;
        }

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
        : Stream.FromDuty(stream.Name, stream.Supply, OutletAfter(stream, duty), duty, stream.Kind).WithSurfaceOf(stream);

    private static double PlacementError(Problem problem, ShiftedStream[] streams, Deadline deadline)
    {
        var check = new PlacementCheck(problem, streams.Select(stream => (stream.Stream, stream.IsUtility)));
        var router = new HeatRouter(check.Hot, check.Cold, (hot, cold, _) => check.Allows(hot, cold));
        router.Route(deadline);
        return check.ErrorOf(router.Flows);
    }

    private static InvalidOperationException FailedCheck(Period period, double error) => new(
        FormattableString.Invariant($"Period '{period.Name}': the utility targets fail their own heat balance by {error:G3} kW. ")
        + "This is a fault in the library; please report it with the problem.");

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
        Stream whole = stream.Stream;
        return load <= 0 ? null
            : !stream.IsUtility ? new(problem, UpTo(whole, load), false)
            : new(problem, Stream.FromDuty(whole.Name, whole.Supply, whole.Target, load, whole.Kind).WithSurfaceOf(whole), true);
    }
}
