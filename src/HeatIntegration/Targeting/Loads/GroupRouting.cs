using HeatIntegration.Execution;

namespace HeatIntegration.Targeting.Loads;

/// <summary>As much of a period's heat as can be placed at given loads, between groups that may match.</summary>
internal sealed class GroupRouting
{
    private readonly PeriodBalance balance;
    private readonly HeatGroup[] hot;
    private readonly HeatGroup[] cold;
    private readonly bool[][][] allowedByZone;
    private readonly HeatRouter router;

    public GroupRouting(PeriodBalance balance, double[] loads, Deadline deadline)
    {
        this.balance = balance;
        hot = Array.FindAll(balance.Groups, group => group.IsHot);
        cold = Array.FindAll(balance.Groups, group => !group.IsHot);
        int zones = balance.ZoneEdges.Length - 1;
        allowedByZone = [.. Enumerable.Range(0, zones).Select(zone => Array.ConvertAll(hot, giver => Array.ConvertAll(cold, taker => balance.MayMatch(giver, taker, zone))))];
        int[] zoneOf = [.. Enumerable.Range(0, zones).SelectMany(zone => Enumerable.Repeat(zone, balance.ZoneEdges[zone + 1] - balance.ZoneEdges[zone]))];
        router = new HeatRouter(
            Array.ConvertAll(hot, group => group.HeatByInterval(loads)),
            Array.ConvertAll(cold, group => group.HeatByInterval(loads)),
            (giver, taker, interval) => allowedByZone[zoneOf[interval]][giver][taker]);
        router.Route(deadline);
    }

    /// <summary>The heat that passes, with the interval in which it is taken.</summary>
    public IEnumerable<(HeatGroup Hot, HeatGroup Cold, int Interval, double Heat)> Flows =>
        router.Flows.Select(flow => (hot[flow.Hot], cold[flow.Cold], flow.Interval, flow.Heat));

    /// <summary>The intervals, for each group, in which the cold groups lack the most heat: the minimum cut.</summary>
    public IEnumerable<HeatSpan> TightestRow()
    {
        int[] depths = [.. Enumerable.Range(0, hot.Length).Select(router.ExhaustedIntervals)];
        IEnumerable<HeatSpan> needs =
            from zone in Enumerable.Range(0, allowedByZone.Length)
            from taker in Enumerable.Range(0, cold.Length)
            let end = depths.Where((_, giver) => allowedByZone[zone][giver][taker]).Append(balance.ZoneEdges[zone + 1]).Min()
            where end > balance.ZoneEdges[zone]
            select new HeatSpan(cold[taker], balance.ZoneEdges[zone], end);
        return hot.Zip(depths, (giver, depth) => new HeatSpan(giver, 0, depth)).Concat(needs);
    }
}
