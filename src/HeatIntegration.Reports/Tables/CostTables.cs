using HeatIntegration.Economics;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of a network's cost, and of a sweep.</summary>
internal static class CostTables
{
    public static Table ByUtility(NetworkCost? cost) => Table.Of("Cost by utility", cost?.Utilities ?? [])
        .Text("Utility", charge => charge.Name).Number("Mean load", "kW", charge => charge.MeanLoad).Money("Cost", charge => charge.AnnualCost);

    public static Table Bill(UtilityBill? bill) => Table.Of("Utilities in a year", bill?.Utilities ?? [])
        .Text("Utility", use => use.Name).Number("Energy", "MWh per year", use => use.Energy)
        .Money("Cost", use => use.AnnualCost).Number("CO2", "t per year", use => use.Emissions);

    public static Table ByPeriod(IEnumerable<PeriodCharge> charges) => Table.Of("Cost by period", charges)
        .Text("Period", charge => charge.Name).Number("Duration", "h per year", charge => charge.Hours).Money("Utility cost", charge => charge.AnnualCost);

    public static Table Sweep(SweepResult? sweep) => Table.Of("Sweep", sweep?.Points ?? [])
        .Number("Minimum approach", "K", point => point.MinApproach)
        .Number("Heating", "kW", point => point.HotUtility).Number("Cooling", "kW", point => point.ColdUtility)
        .Number("Units", null, point => point.Units).Number("Area", "m²", point => point.Area)
        .Money("Utility cost", point => point.UtilityCost).Money("Exchanger cost", point => point.CapitalCost).Money("Total cost", point => point.TotalAnnualCost)
        .Text("Note", point => point == sweep!.Best ? "◀ best" : point.IsFeasible ? null : "no answer");
}
