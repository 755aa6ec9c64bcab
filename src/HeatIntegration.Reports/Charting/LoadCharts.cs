using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Equipment;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Charting;

/// <summary>The charts that compare periods, units and costs.</summary>
internal static class LoadCharts
{
    public static Picture Utilities(ReportSource source) => source.ShowsEveryPeriod
        ? BarChart.Draw("Utility loads by period, kW", source.ShownNames, [.. source.Problem.Utilities.Select(utility =>
            new BarRow(utility.Name, ColourOf(utility), [.. source.Shown.Select(period => period.LoadOf(utility))]))])
        : UtilityTimeline.Draw(source);

    public static Picture Units(ReportSource source)
    {
        IEnumerable<(string Name, string Hot, string Cold, IReadOnlyDictionary<string, double> Loads)> units = source.Result.Network is { } network
            ? network.Exchangers.Select(unit => (unit.Name, unit.Hot, unit.Cold, unit.Loads))
            : (source.Result.Matches?.Units ?? []).Select(unit => (unit.Name, unit.Hot, unit.Cold, (IReadOnlyDictionary<string, double>)unit.Loads));
        return BarChart.Draw("Loads by unit and period, kW", source.ShownNames, [.. units.Select(unit => new BarRow(
            ExchangerFacts.TitleOf(unit.Name, unit.Hot, unit.Cold),
            ColourOf(source.Problem.Utilities.FirstOrDefault(utility => utility.Name == unit.Hot || utility.Name == unit.Cold)),
            [.. source.ShownNames.Select(unit.Loads.Find)]))]);
    }

    public static Picture Costs(NetworkCost cost, Problem problem, EquipmentPlan? plan) =>
        BarChart.Draw("Cost per year, dearest first", [""], [.. cost.Exchangers
            .Select(charge => new BarRow($"Exchanger {charge.Name}", Palette.Neutral, [charge.AnnualCost]))
            .Concat(cost.Utilities.Where(charge => charge.MeanLoad > 0).Select(charge => new BarRow(
                $"Utility {charge.Name}", ColourOf(problem.Utilities.First(utility => utility.Name == charge.Name)), [charge.AnnualCost])))
            .Concat(cost.AnnualSplitCost > 0 ? [new BarRow("Splits", Palette.Neutral, [cost.AnnualSplitCost])] : [])
            .Concat(plan is null ? [] : CostsOf(plan))
            .OrderByDescending(row => row.Values[0])]);

    public static string ColourOf(Utility? utility) => utility is null ? Palette.Neutral : utility.Kind == StreamKind.Hot ? Palette.Hot : Palette.Cold;

    private static IEnumerable<BarRow> CostsOf(EquipmentPlan plan)
    {
        double factor = plan.Problem.ExchangerCost?.AnnualFactor ?? 1;
        return plan.HeatPumps.Select(pump => (Name: $"Heat pump {pump.Name}", Cost: factor * pump.Capital))
            .Concat(plan.Stores.Select(store => (Name: $"Store {store.Name}", Cost: factor * store.Capital)))
            .Concat(plan.HeatPumps.IsEmpty ? [] : [(Name: "Electricity", Cost: plan.AnnualElectricityCost)])
            .Select(item => new BarRow(item.Name, Palette.Machine, [item.Cost]));
    }
}
