using HeatIntegration.Equipment;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Machines;

/// <summary>Tells the streams of heat pumps and stores from the rest on a grid diagram, and says what each machine does.</summary>
internal static class MachineKey
{
    public static bool IsMachine(EquipmentPlan? plan, string stream) => plan is not null
        && (plan.HeatPumps.Any(pump => stream == pump.Candidate.CondenserName || stream == pump.Candidate.EvaporatorName)
            || plan.Stores.Any(store => stream == store.Candidate.ChargeName || stream == store.Candidate.DischargeName));

    public static void AddTo(Legend key, EquipmentPlan? plan, string period)
    {
        int index = plan?.Problem.Periods.Select(each => each.Name).ToList().IndexOf(period) ?? -1;
        if (plan is null || index < 0)
        {
            return;
        }

        var tint = new Pen(Palette.MachineTint, 12);
        foreach (BuiltHeatPump pump in plan.HeatPumps)
        {
            string work = pump.Work[index] > 0 ? $"{Figures.Amount(pump.Work[index])} kW of electricity" : "idle";
            key.Add($"Heat pump {pump.Name}: COP {Figures.Amount(pump.Cop, 3)}, {work}", tint);
        }

        foreach (BuiltStore store in plan.Stores)
        {
            double before = store.Content[(index + store.Content.Length - 1) % store.Content.Length];
            string change = $"from {Figures.Amount(Math.Round(before, 3))} to {Figures.Amount(Math.Round(store.Content[index], 3))}";
            key.Add($"Store {store.Name}: {change} of {Figures.Amount(store.Capacity)} kWh", tint);
        }
    }
}
