using HeatIntegration.Matching;

namespace HeatIntegration.Networks.Search;

/// <summary>Heat that the match model passes between two lanes in one temperature interval of one period.</summary>
internal readonly record struct Exchange(int Period, int Hot, int Cold, int Subnetwork, int Interval, double Heat)
{
    /// <summary>In an order that depends on no row order: by period, then from the hot end.</summary>
    public static Exchange[] From(Plant plant, IReadOnlyList<IEnumerable<IntervalFlow>> flowsByPeriod) =>
    [
        .. flowsByPeriod
            .SelectMany((flows, period) => flows.Select(flow => new Exchange(period, plant.LaneOf(flow.Hot), plant.LaneOf(flow.Cold), flow.Subnetwork, flow.Interval, flow.Heat)))
            .OrderBy(exchange => (exchange.Period, exchange.Interval, exchange.Hot, exchange.Cold)),
    ];
}
