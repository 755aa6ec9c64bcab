using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Intervals;
using HeatIntegration.Targeting;

namespace HeatIntegration.Economics;

/// <summary>Estimates area, units and annual cost from the utility targets alone.</summary>
public static class CostTargeter
{
    /// <summary>The targets of each period and of all together; null unless every period has a utility target.</summary>
    /// <remarks>Units and utility cost need no cost data, and the area needs only film coefficients.</remarks>
    public static CostTargets? Target(UtilityTargets targets)
    {
        ArgumentNullException.ThrowIfNull(targets);
        if (!targets.IsFeasible)
        {
            return null;
        }

        var prices = new PriceList(targets.Problem);
        ImmutableArray<PeriodCostTarget> periods = [.. targets.Periods.Select(target => TargetPeriod(target, prices))];
        PeriodCostTarget[] deciding = [.. periods.Where(period => !period.Period.IsShort)];
        PeriodCostTarget? unsized = Array.Find(deciding, period => period.Area is null);
        (int units, double? area) = (deciding.Max(period => period.Units), unsized is null ? deciding.Max(period => period.Area) : null);
        double? capital = area is null ? null : CapitalCost(prices, units, area, deciding.MaxBy(period => period.Area)!.Mix);
        ImmutableArray<string> missing = CostData.Missing(targets.Problem, targets.Periods.SelectMany(period => period.ProcessStreams.Concat(period.UtilityStreams)));
        return new()
        {
            Periods = periods,
            Units = units,
            Area = area,
            UtilityCost = targets.AnnualCost,
            CapitalCost = capital,
            MissingData = missing,
            Message = capital is not null ? null
                : missing.IsEmpty ? $"Period '{unsized?.Period.Name}': the composite curves touch, so no finite area will do. Give a minimum approach above zero."
                : $"For an annual cost, give {string.Join(" and ", missing)}.",
        };
    }

    private static PeriodCostTarget TargetPeriod(PeriodTarget target, PriceList prices)
    {
        ShiftedStream[] streams = target.ShiftedStreams();
        int units = CountUnits(streams, target.Grid, target.PinchBoundaries);
        List<AreaZone>? zones = AreaTarget.Zones(streams);
        TypeMix? mix = zones is null || target.Problem.ExchangerTypes.IsEmpty ? null : new(target.Problem, streams, zones);
        double? area = mix?.Area ?? zones?.Sum(zone => zone.Area);
        return new(target.Period, units, area, target.Cost, CapitalCost(prices, units, area, mix)) { Mix = mix };
    }

    /// <summary>Does without the target's subnetworks, whose tables of heat would fill the memory over a year of hours.</summary>
    private static int CountUnits(ShiftedStream[] streams, IntervalGrid grid, ImmutableArray<int> pinches)
    {
        PlacedPiece[][] places = Array.ConvertAll(streams, stream => Array.ConvertAll(stream.Pieces.ToArray(), grid.Place));
        int Members(int start, int end) => places.Count(pieces => pieces.Any(piece => piece.ShareAbove(end) > piece.ShareAbove(start)));
        return pinches.Prepend(0).Zip(pinches.Append(grid.Count), Members).Sum(members => Math.Max(0, members - 1));
    }

    private static double? CapitalCost(PriceList prices, int units, double? area, TypeMix? mix) =>
        mix is not null ? mix.CapitalCost(prices, units)
        : prices.Exchangers is { } law && area is { } total ? units * law.CostOf(total / Math.Max(1, units)) : null;
}
