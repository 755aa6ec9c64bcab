using HeatIntegration.Design.Model;
using HeatIntegration.Matching;

namespace HeatIntegration.Design.Starts;

/// <summary>Heat that the match model passes between two streams in one temperature interval of one period.</summary>
internal readonly record struct MatchedHeat(int Period, int Hot, int Cold, int Subnetwork, int Interval, double Heat)
{
    /// <summary>In an order that depends on no row order: by period, then from the hot end.</summary>
    public static MatchedHeat[] From(StreamTable table, IEnumerable<IEnumerable<IntervalFlow>> flowsByPeriod)
    {
        MatchedHeat Numbered(IntervalFlow flow, int period) =>
            new(period, table.NumberOf(flow.Hot), table.NumberOf(flow.Cold), flow.Subnetwork, flow.Interval, flow.Heat);
        return
        [
            .. flowsByPeriod
                .SelectMany((flows, period) => flows.Select(flow => Numbered(flow, period)))
                .OrderBy(heat => (heat.Period, heat.Interval, heat.Hot, heat.Cold)),
        ];
    }
}
