using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>The heat pumps and stores that are built, how they run, and what they save.</summary>
internal static class EquipmentTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Equipment is not { AnnualCost: { } cost } plan)
        {
            return;
        }

        string unit = plan.Problem.TemperatureUnit == TemperatureUnit.Kelvin ? "K" : "C";
        new TextTable<BuiltHeatPump>("Heat pumps", plan.HeatPumps)
            .Text("Name", pump => pump.Name)
            .Figure($"Evaporating, {unit}", pump => pump.Evaporating).Figure($"Condensing, {unit}", pump => pump.Condensing)
            .Figure("COP", pump => pump.Cop).Figure("Capacity, kW", pump => pump.Capacity).Money("Capital", pump => pump.Capital)
            .Print(terminal);
        new TextTable<BuiltStore>("Stores", plan.Stores)
            .Text("Name", store => store.Name).Figure($"Cold, {unit}", store => store.Cold).Figure($"Hot, {unit}", store => store.Hot)
            .Figure("Capacity, kWh", store => store.Capacity).Money("Capital", store => store.Capital)
            .Print(terminal);
        PrintRuns(plan, terminal);
        terminal.Line();
        string proof = $"{(plan.IsProven ? "Proven optimal" : "Not proven optimal")}.{ResultTables.Ending(plan.StopReason)}";
        if (!plan.BuildsAnything)
        {
            terminal.Line($"No heat pump or store is built. {proof}");
        }
        else
        {
            terminal.Line(
                $"Before exchangers: {Money(cost)} a year = {Money(plan.Targets.AnnualCost)} for utilities{Parts(plan)}. {proof}");
            terminal.Line(Comparison(plan));
        }

        if (plan.BreakEvenElectricityCost is { } price)
        {
            terminal.Line(price > 0
                ? $"A heat pump would pay with electricity below {Brief(price)} per kW and year."
                : "No heat pump would pay even with free electricity.");
        }
    }

    /// <summary>What a plan adds to a sum of annual costs.</summary>
    public static string Parts(EquipmentPlan? plan) =>
        (plan is { HeatPumps.IsEmpty: false } ? $" + {Money(plan.AnnualElectricityCost)} for electricity" : "")
        + (plan is { BuildsAnything: true } ? $" + {Money(plan.AnnualCapitalCost)} for heat pumps and stores" : "");

    private static string Comparison(EquipmentPlan plan)
    {
        string without = plan.AnnualCostWithout is { } cost ? $"{Money(cost)} a year" : "the utilities cannot serve every period";
        string payback = plan.PaybackYears is { } years ? $" Payback: {Brief(years)} years." : "";
        string before = plan.EmissionsWithout is { } tonnes ? $", against {Brief(tonnes)}" : "";
        string carbon = plan.Emissions is { } emitted ? $" CO2: {Brief(emitted)} t a year{before}." : "";
        return $"With nothing built: {without}.{payback}{carbon}";
    }

    private static void PrintRuns(EquipmentPlan plan, Terminal terminal)
    {
        int[] periods = [.. Enumerable.Range(0, plan.BuildsAnything ? plan.Problem.Periods.Length : 0)];
        var table = new TextTable<int>("How they run", periods).Text("Period", period => plan.Problem.Periods[period].Name);
        foreach (BuiltHeatPump pump in plan.HeatPumps)
        {
            table.Figure($"{pump.Name} heat, kW", period => pump.Heat[period]).Figure($"{pump.Name} work, kW", period => pump.Work[period]);
        }

        foreach (BuiltStore store in plan.Stores)
        {
            table.Figure($"{store.Name} charge, kW", period => store.Charge[period])
                .Figure($"{store.Name} discharge, kW", period => store.Discharge[period])
                .Figure($"{store.Name} content, kWh", period => store.Content[period]);
        }

        table.Print(terminal);
    }
}
