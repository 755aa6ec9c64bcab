using HeatIntegration.Execution;

namespace HeatIntegration.Targeting;

/// <summary>As much of a period's heat as can be placed at given loads, between groups that may match.</summary>
internal sealed class GroupRouting
{
    private readonly PeriodBalance balance;
    private readonly HeatGroup[] hot;
    private readonly HeatGroup[] cold;
    private readonly HeatRouter router;

    public GroupRouting(PeriodBalance balance, double[] loads, Deadline deadline)
    {
        this.balance = balance;
        hot = Array.FindAll(balance.Groups, group => group.IsHot);
        cold = Array.FindAll(balance.Groups, group => !group.IsHot);
        bool[][] allowed = Array.ConvertAll(hot, giver => Array.ConvertAll(cold, taker => balance.MayMatch(giver, taker)));
        router = new HeatRouter(
            Array.ConvertAll(hot, group => group.HeatByInterval(loads)),
            Array.ConvertAll(cold, group => group.HeatByInterval(loads)),
            (giver, taker, _) => allowed[giver][taker]);
        router.Route(deadline);
    }

    /// <summary>The heat that passes, with the interval in which it is taken.</summary>
    public IEnumerable<(HeatGroup Hot, HeatGroup Cold, int Interval, double Heat)> Flows =>
        router.Flows.Select(flow => (hot[flow.Hot], cold[flow.Cold], flow.Interval, flow.Heat));

    /// <summary>The boundary, for each group, above which the cold groups lack the most heat: the minimum cut.</summary>
    public Func<HeatGroup, int> TightestRow()
    {
        var depths = Enumerable.Range(0, hot.Length).ToDictionary(index => hot[index], router.ExhaustedIntervals);
        return group => group.IsHot
            ? depths[group]
            : hot.Where(giver => balance.MayMatch(giver, group)).Select(giver => depths[giver]).Append(balance.Grid.Count).Min();
    }
}
