using HeatIntegration.Domain;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>What a rating does that someone who typed a running plant would not expect.</summary>
internal static class RatingRemarks
{
    /// <summary>Of a year of hours, an even sample tells as much.</summary>
    private const int MostSimulated = 100;

    /// <summary>A smaller change of a load, or a smaller share of idle area, is rounding.</summary>
    private const double NotableChange = 1e-3, NotableSpareArea = 0.05;

    /// <summary>In kelvin.</summary>
    private const double AtTheApproach = 0.01;

    /// <summary>Null where the rating keeps every typed load.</summary>
    public static string? ReplacedLoads(Network given, Rating rating)
    {
        var changes = (
            from period in rating.Periods.Select(period => period.Period.Name).Where(given.HasLoadsIn)
            from pair in given.Exchangers.Zip(rating.Network.Exchangers)
            let typed = pair.First.LoadIn(period)
            let rated = pair.Second.LoadIn(period)
            where Math.Abs(rated - typed) > NotableChange * Math.Max(typed, rated)
            select (Period: period, Unit: pair.First, Typed: typed, Rated: rated)).ToList();
        if (changes.Count == 0)
        {
            return null;
        }

        var most = changes.MaxBy(change => Math.Abs(change.Rated - change.Typed));
        string unsized = changes.Exists(change => change.Unit.Area is null)
            ? " Only its approach limits an exchanger without an area."
            : "";
        string periods = Wording.Periods([.. changes.Select(each => each.Period).Distinct()]);
        return $"The typed loads were replaced by the best operation in {periods}: "
            + $"'{most.Unit.Name}' goes from {Wording.Amount(most.Typed)} to {Wording.Amount(most.Rated)} kW.{unsized} "
            + "To keep them as typed, use check.";
    }

    /// <summary>Null unless an exchanger between process streams stands at its approach with area to spare.</summary>
    public static string? Throttled(Problem problem, Rating rating)
    {
        int every = 1 + (rating.Periods.Length / MostSimulated);
        IEnumerable<Period> sample = rating.Periods
            .Where((period, index) => index % every == 0 && (period.Cost > 0 || !period.IsOperable))
            .Select(period => period.Period);
        string[] held =
        [
            .. from state in NetworkSimulator.SimulateWhatFlows(problem, rating.Network, sample).Periods
               from unit in state.Exchangers
               where IsThrottled(unit) && !state.Utilities.ContainsKey(unit.Exchanger.Hot)
                   && !state.Utilities.ContainsKey(unit.Exchanger.Cold)
               group (Unit: unit, state.Period) by unit.Exchanger.Name into periods
               select Describe(periods.MinBy(each => each.Unit.NeededArea)),
        ];
        return held.Length == 0
            ? null
            : $"It is the design approach, and not the installed area, that holds back {Wording.Some(held)}. "
                + "If the plant may run closer, give a smaller exchanger approach (--exchanger-approach).";
    }

    private static bool IsThrottled(ExchangerState unit) => unit.RequiredApproach > AtTheApproach
        && unit.LeastApproach <= unit.RequiredApproach + AtTheApproach
        && unit.NeededArea < unit.Exchanger.Area * (1 - NotableSpareArea);

    private static string Describe((ExchangerState Unit, Period Period) held) =>
        $"'{held.Unit.Exchanger.Name}' (at {Wording.Amount(held.Unit.RequiredApproach!.Value)} K it uses "
        + $"{Wording.Amount(held.Unit.NeededArea!.Value)} of {Wording.Amount(held.Unit.Exchanger.Area!.Value)} m2 in '{held.Period.Name}')";
}
