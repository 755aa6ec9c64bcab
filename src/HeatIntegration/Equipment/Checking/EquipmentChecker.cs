using HeatIntegration.Domain;
using static System.FormattableString;

namespace HeatIntegration.Equipment.Checking;

/// <summary>Checks a plan from its published figures alone. It shares nothing with the model.</summary>
internal sealed class EquipmentChecker
{
    private readonly EquipmentPlan plan;
    private readonly Problem problem;
    private readonly double[] shares;
    private readonly List<string> breaches = [];

    private EquipmentChecker(EquipmentPlan plan)
    {
        this.plan = plan;
        problem = plan.Problem;
        double whole = problem.Periods.Sum(period => period.Duration);
        shares = [.. problem.Periods.Select(period => period.Duration / whole)];
    }

    /// <summary>What is wrong with it, each as a sentence.</summary>
    public static List<string> Breaches(EquipmentPlan plan)
    {
        if (!plan.Targets.IsFeasible)
        {
            return [plan.Targets.Message!];
        }

        var checker = new EquipmentChecker(plan);
        foreach (BuiltHeatPump pump in plan.HeatPumps)
        {
            checker.Check(pump);
        }

        foreach (BuiltStore store in plan.Stores)
        {
            checker.Check(store);
        }

        checker.CheckElectricity();
        return
        [
            .. checker.breaches, .. plan.Targets.Periods.Select(target => CascadeCheck.BreachOf(plan.Expanded, target)).OfType<string>(),
        ];
    }

    private static bool IsWithin(double value, double low, double high) =>
        value >= low - Tolerance.Approach && value <= high + Tolerance.Approach;

    private static bool IsNear(double one, double other, double scale) => Math.Abs(one - other) <= Tolerance.Balance * Math.Abs(scale);

    private void Check(BuiltHeatPump pump)
    {
        HeatPump given = pump.Candidate;
        double lift = pump.Condensing - pump.Evaporating;
        double kelvin = pump.Condensing + (problem.TemperatureUnit == TemperatureUnit.Celsius ? 273.15 : 0);
        double cop = given.CarnotEfficiency * kelvin / lift;
        Expect(IsWithin(pump.Evaporating, given.Evaporating.Low, given.Evaporating.High), given.Place, "it evaporates outside its range");
        Expect(IsWithin(pump.Condensing, given.Condensing.Low, given.Condensing.High), given.Place, "it condenses outside its range");
        Expect(IsWithin(lift, given.MinLift, given.MaxLift ?? lift), given.Place, "its lift is not allowed");
        Expect(cop > 1 && IsNear(pump.Cop, cop, cop), given.Place, "its COP is not that of its temperatures");
        Expect(IsNear(pump.Heat.Max(), pump.Capacity, pump.Capacity), given.Place, "its capacity is not its largest load");
        for (int period = 0; period < shares.Length; period++)
        {
            double heat = pump.Heat[period];
            Expect(IsNear(pump.Work[period] * cop, heat, heat), given.Place, "its work is not its heat over its COP", period);
            ExpectStream(given.CondenserName, StreamKind.Hot, pump.Condensing, pump.Condensing, heat, period);
            ExpectStream(given.EvaporatorName, StreamKind.Cold, pump.Evaporating, pump.Evaporating, heat - pump.Work[period], period);
        }
    }

    private void Check(BuiltStore store)
    {
        HeatStore given = store.Candidate;
        Expect(IsWithin(store.Cold, given.Cold.Low, given.Cold.High), given.Place, "its cold temperature is outside its range");
        Expect(IsWithin(store.Hot, given.Hot.Low, given.Hot.High), given.Place, "its hot temperature is outside its range");
        Expect(store.Hot - store.Cold >= HeatStore.MinSpan - Tolerance.Approach, given.Place, "its temperatures are too close");
        Expect(IsNear(store.Content.Max(), store.Capacity, store.Capacity), given.Place, "its capacity is not its largest content");
        double cycle = problem.CycleHours ?? problem.HoursPerYear;
        double scale = Math.Max(store.Capacity, cycle * store.Charge.Select((charge, period) => charge * shares[period]).Max());

        // Carried forward from the end of the last period, so that small errors cannot add up unseen, and the cycle must close.
        double content = store.Content[^1];
        for (int period = 0; period < shares.Length; period++)
        {
            double hours = cycle * shares[period];
            content = (content * Math.Pow(1 - given.Loss, hours)) + (hours * (store.Charge[period] - store.Discharge[period]));
            Expect(IsNear(content, store.Content[period], scale), given.Place, "its content does not follow from its loads", period);
            Expect(store.Content[period] >= 0, given.Place, "it gives heat that it does not hold", period);
            ExpectStream(given.ChargeName, StreamKind.Cold, store.Cold, store.Hot, store.Charge[period], period);
            ExpectStream(given.DischargeName, StreamKind.Hot, store.Hot, store.Cold, store.Discharge[period], period);
        }
    }

    private void CheckElectricity()
    {
        double CostIn(Period period, int index)
        {
            Electricity? power = problem.Electricity?.In(period.Name);
            double megawattHours = problem.HoursPerYear / 1000;
            double price = (power?.Cost ?? 0) + (problem.CarbonPrice * megawattHours * (power?.Emissions ?? 0) / 1000);
            return shares[index] * price * plan.HeatPumps.Sum(pump => pump.Work[index]);
        }

        double[] costs = [.. problem.Periods.Select(CostIn)];
        Expect(IsNear(costs.Sum(), plan.AnnualElectricityCost, costs.Sum(Math.Abs)), "Electricity", "its cost is not that of the work");
    }

    private void ExpectStream(string name, StreamKind kind, double supply, double target, double load, int period)
    {
        Stream? stream = plan.Expanded.Periods[period].Streams.FirstOrDefault(stream => stream.Name == name);
        bool agrees = stream is null
            ? load == 0
            : (stream.Kind, stream.Supply, stream.Target) == (kind, supply, target) && IsNear(stream.Duty, load, load);
        Expect(agrees, name, "the expanded problem has it at another load or temperature", period);
    }

    private void Expect(bool holds, string place, string otherwise, int? period = null)
    {
        if (!holds)
        {
            breaches.Add(
                period is { } index
                    ? Invariant($"{place}, period '{problem.Periods[index].Name}': {otherwise}.")
                    : $"{place}: {otherwise}.");
        }
    }
}
