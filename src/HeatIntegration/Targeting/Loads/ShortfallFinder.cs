using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;

namespace HeatIntegration.Targeting.Loads;

/// <summary>Explains a period that needs a phantom utility, by following that utility's heat to the streams.</summary>
internal sealed class ShortfallFinder(PeriodBalance balance, MatchRules rules, double[] loads)
{
    private IntervalGrid Grid => balance.Grid;

    /// <summary>The streams that are left short, in the order of their names.</summary>
    public ImmutableArray<Shortfall> Find(Deadline deadline)
    {
        var unserved = new Dictionary<HeatGroup, double[]>();
        foreach ((HeatGroup group, int interval, double heat) in PhantomFlows(new GroupRouting(balance, loads, deadline)))
        {
            unserved.TryAdd(group, new double[Grid.Count]);
            unserved[group][interval] += heat;
        }

        return [.. unserved.SelectMany(entry => ShareOut(entry.Key, entry.Value)).OrderBy(shortfall => shortfall.Stream, StringComparer.Ordinal)];
    }

    /// <summary>The phantoms' heat, with the interval in which the process side gives or takes it.</summary>
    private IEnumerable<(HeatGroup Group, int Interval, double Heat)> PhantomFlows(GroupRouting routing)
    {
        var flows = routing.Flows.ToList();
        IEnumerable<(HeatGroup, int, double)> heating = flows.Where(flow => flow.Hot.Example is null).Select(flow => (flow.Cold, flow.Interval, flow.Heat));
        IEnumerable<(HeatGroup, int, double)> cooling = flows.Where(flow => flow.Cold.Example is null).SelectMany(flow => ColdestHeat(flow.Hot, flow.Heat));
        return heating.Concat(cooling);
    }

    /// <summary>What a hot group has left at the bottom is its coldest heat, as hotter heat could stand in for that.</summary>
    private IEnumerable<(HeatGroup, int, double)> ColdestHeat(HeatGroup group, double amount)
    {
        double[] heat = group.HeatByInterval(loads);
        for (int interval = Grid.Count - 1; interval >= 0 && amount > 0; amount -= heat[interval--])
        {
            yield return (group, interval, Math.Min(amount, heat[interval]));
        }
    }

    /// <summary>Within an interval, the members of a group share what is unserved in proportion to their heat.</summary>
    private IEnumerable<Shortfall> ShareOut(HeatGroup group, double[] unserved)
    {
        double[] heat = group.HeatByInterval(loads);
        int[] intervals = [.. Enumerable.Range(0, Grid.Count).Where(interval => unserved[interval] > balance.Noise / 4 && heat[interval] > 0)];
        foreach ((ShiftedStream stream, double duty) in group.FixedStreams.Select(stream => (stream, stream.Duty))
            .Concat(group.FreeLoads.Select(free => (free.Source!, loads[free.Index]))))
        {
            (double total, double lowest, double highest) = (0, double.PositiveInfinity, double.NegativeInfinity);
            foreach ((int interval, double own, double bottom, double top) in PartsOf(stream, duty, intervals))
            {
                total += own * unserved[interval] / heat[interval];
                (lowest, highest) = (Math.Min(lowest, bottom), Math.Max(highest, top));
            }

            if (total > 0)
            {
                yield return Describe(stream, total, new(lowest - stream.Shift, highest - stream.Shift));
            }
        }
    }

    /// <summary>The heat and shifted temperatures of a stream in these intervals, where a target range ends it after this duty.</summary>
    private IEnumerable<(int Interval, double Heat, double Bottom, double Top)> PartsOf(ShiftedStream stream, double duty, int[] intervals)
    {
        ShiftedPiece[] pieces = duty <= 0 ? [] : new ShiftedStream(balance.Problem, TargetedStreams.UpTo(stream.Stream, duty), false).Pieces.ToArray();
        return
            from piece in pieces
            let placed = Grid.Place(piece)
            from interval in intervals
            where placed.ShareIn(interval) > 0
            select (interval, piece.Duty * placed.ShareIn(interval), Math.Max(placed.Bottom, Grid[interval + 1]), Math.Min(placed.Top, Grid[interval]));
    }

    private Shortfall Describe(ShiftedStream stream, double heat, ValueRange temperatures)
    {
        double approach = Math.Abs(stream.Shift) + balance.Problem.ContributionOf(null);
        double utility = stream.IsHot ? temperatures.Low - approach : temperatures.High + approach;
        string unit = balance.Problem.TemperatureUnit == TemperatureUnit.Kelvin ? "K" : "C";
        string where = temperatures.Low == temperatures.High
            ? FormattableString.Invariant($"at {temperatures.Low:0.###} {unit}")
            : FormattableString.Invariant($"between {temperatures.Low:0.###} and {temperatures.High:0.###} {unit}");
        (string fault, string kind, string side) = stream.IsHot ? ("take", "cold", "below") : ("give", "hot", "above");
        string otherwise = rules.Restricts(stream) ? "allow one of its forbidden matches" : "relax its target";
        string message = FormattableString.Invariant(
            $"Period '{balance.Period.Name}': nothing can {fault} {heat:G7} kW of stream '{stream.Name}' {where}. Add a {kind} utility at {utility:0.###} {unit} or {side}, or {otherwise}.");
        const string Closer = " If a utility may come closer than the minimum approach, give it a smaller approachContribution of its own.";
        return new(stream.Name, stream.Stream.Kind, heat, temperatures, utility, approach > 0 ? message + Closer : message);
    }
}
