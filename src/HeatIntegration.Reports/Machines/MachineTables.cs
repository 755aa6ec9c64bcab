using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Machines;

/// <summary>The tables of the heat pumps and stores that are built.</summary>
internal sealed class MachineTables(SynthesisResult result, EquipmentPlan plan)
{
    private readonly string degrees = Figures.DegreesOf(plan.Problem);

    /// <summary>Every table, for the workbook; none where nothing is built.</summary>
    public static Table[] AllOf(ReportSource source) =>
        source.Result.Equipment is { BuildsAnything: true } plan && new MachineTables(source.Result, plan) is var tables
            ? [tables.Comparison(), tables.HeatPumps(), tables.Stores(), tables.Runs(_ => true)]
            : [];

    public Table HeatPumps() => Table.Of("Heat pumps", plan.HeatPumps)
        .Text("Name", pump => pump.Name)
        .Temperature("Evaporating", degrees, pump => pump.Evaporating).Temperature("Condensing", degrees, pump => pump.Condensing)
        .Number("COP", null, pump => pump.Cop, cop => Figures.Amount(cop, 3))
        .Number("Capacity", "kW", pump => pump.Capacity).Number("Capital", null, pump => pump.Capital);

    public Table Stores() => Table.Of("Stores", plan.Stores)
        .Text("Name", store => store.Name)
        .Temperature("Cold", degrees, store => store.Cold).Temperature("Hot", degrees, store => store.Hot)
        .Number("Capacity", "kWh", store => store.Capacity).Number("Capital", null, store => store.Capital);

    public Table Comparison()
    {
        bool[] cases = [true, false];
        return Table.Of("With and without", cases)
            .Text("Plant", built => built ? $"With {plan}" : "With nothing built")
            .Money("Utilities", built => built ? plan.Targets.AnnualCost : plan.AnnualCostWithout)
            .Money("Electricity", built => plan.HeatPumps.IsEmpty ? null : built ? plan.AnnualElectricityCost : 0)
            .Money("Machines", built => built ? plan.AnnualCapitalCost : 0)
            .Money("Before exchangers", built => built ? plan.AnnualCost : plan.AnnualCostWithout)
            .Money("As designed", built => built ? result.TotalAnnualCost : result.TotalAnnualCostWithoutEquipment)
            .Number("CO2", "t per year", built => built ? plan.Emissions : plan.EmissionsWithout)
            .Number("Payback", "years", built => built ? plan.PaybackYears : null, years => Figures.Amount(years, 3));
    }

    public Table Runs(Func<Period, bool> isShown)
    {
        IReadOnlyList<Period> periods = plan.Problem.Periods;
        Electricity? power = plan.HeatPumps.IsEmpty ? null : plan.Problem.Electricity;
        Table<int> table = Table.Of("Machines by period", Enumerable.Range(0, periods.Count).Where(period => isShown(periods[period])))
            .Text("Period", period => periods[period].Name)
            .Number("Electricity", "per kW and year", period => power?.In(periods[period].Name).Cost);
        foreach (BuiltHeatPump pump in plan.HeatPumps)
        {
            table.Number($"{pump.Name} heat", "kW", period => pump.Heat[period])
                .Number($"{pump.Name} work", "kW", period => pump.Work[period]);
        }

        foreach (BuiltStore store in plan.Stores)
        {
            table.Number($"{store.Name} charge", "kW", period => store.Charge[period])
                .Number($"{store.Name} discharge", "kW", period => store.Discharge[period])
                .Number($"{store.Name} content", "kWh at the end", period => store.Content[period]);
        }

        return table;
    }
}
