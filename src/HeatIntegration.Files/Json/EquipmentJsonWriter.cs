using System.Text.Json;
using HeatIntegration.Domain;

namespace HeatIntegration.Files.Json;

/// <summary>Writes the heat pumps and stores that a problem offers, and those that a result builds.</summary>
internal static class EquipmentJsonWriter
{
    public static void Write(Utf8JsonWriter json, Problem problem)
    {
        json.Number("cycleHours", problem.CycleHours);
        json.Object("electricity", problem.Electricity, power =>
        {
            WriteFigures(json, power);
            string[] periods = [.. problem.Periods.Select(period => period.Name).Where(power.ByPeriod.ContainsKey)];
            json.Object("byPeriod", periods.Length > 0 ? periods : null, names =>
                Array.ForEach(names, name => json.Object(name, power.ByPeriod[name], figures => WriteFigures(json, figures))));
        });
        if (!problem.HeatPumps.IsEmpty)
        {
            json.Rows("heatPumps", problem.HeatPumps, WriteCandidate);
        }

        if (!problem.Stores.IsEmpty)
        {
            json.Rows("stores", problem.Stores, WriteCandidate);
        }
    }

    public static void Write(Utf8JsonWriter json, SynthesisResult result) => json.Object("equipment", result.Equipment, plan =>
    {
        void ByPeriod(string name, IEnumerable<double> figures) =>
            json.Map(name, plan.Problem.Periods.Zip(figures, (period, figure) => (period.Name, (double?)figure)));

        json.Text("status", plan.IsProven ? "optimal" : plan.Targets.IsFeasible ? "feasible" : "infeasible");
        json.Word("stopReason", plan.StopReason);
        json.NumberOrNull("annualCost", plan.AnnualCost);
        json.NumberOrNull("annualCostWithout", plan.AnnualCostWithout);
        json.Number("totalAnnualCost", result.TotalAnnualCost);
        json.Number("totalAnnualCostWithout", result.TotalAnnualCostWithoutEquipment);
        json.Number("annualElectricityCost", plan.AnnualElectricityCost);
        json.Number("capital", plan.Capital);
        json.Number("paybackYears", plan.PaybackYears);
        json.Number("emissions", plan.Emissions);
        json.Number("emissionsWithout", plan.EmissionsWithout);
        json.Number("breakEvenElectricityCost", plan.BreakEvenElectricityCost);
        json.Objects("heatPumps", plan.HeatPumps, pump =>
        {
            json.Text("name", pump.Name);
            json.Number("evaporating", pump.Evaporating);
            json.Number("condensing", pump.Condensing);
            json.Number("cop", pump.Cop);
            json.Number("capacity", pump.Capacity);
            json.Number("capital", pump.Capital);
            ByPeriod("heat", pump.Heat);
            ByPeriod("work", pump.Work);
        });
        json.Objects("stores", plan.Stores, store =>
        {
            json.Text("name", store.Name);
            json.Number("cold", store.Cold);
            json.Number("hot", store.Hot);
            json.Number("capacity", store.Capacity);
            json.Number("capital", store.Capital);
            ByPeriod("charge", store.Charge);
            ByPeriod("discharge", store.Discharge);
            ByPeriod("content", store.Content);
        });
    });

    private static void WriteFigures(Utf8JsonWriter json, Electricity power)
    {
        json.Number("cost", power.Cost);
        json.Number("emissions", power.Emissions);
    }

    private static void WriteCandidate(Utf8JsonWriter json, HeatPump pump)
    {
        json.Text("name", pump.Name);
        WriteTemperature(json, "evaporating", pump.Evaporating);
        WriteTemperature(json, "condensing", pump.Condensing);
        json.Number("carnotEfficiency", pump.CarnotEfficiency);
        json.Number("minLift", pump.MinLift);
        json.Number("maxLift", pump.MaxLift);
        json.Number("fixed", pump.Fixed);
        json.Number("perKw", pump.PerKw);
        json.Number("filmCoefficient", pump.FilmCoefficient);
    }

    private static void WriteCandidate(Utf8JsonWriter json, HeatStore store)
    {
        json.Text("name", store.Name);
        WriteTemperature(json, "cold", store.Cold);
        WriteTemperature(json, "hot", store.Hot);
        json.Number("loss", store.Loss);
        json.Number("fixed", store.Fixed);
        json.Number("perKwh", store.PerKwh);
        json.Number("filmCoefficient", store.FilmCoefficient);
    }

    private static void WriteTemperature(Utf8JsonWriter json, string name, ValueRange range)
    {
        json.Number(name, range.Low == range.High ? range.Low : null);
        json.Range(name, range.Low == range.High ? null : range);
    }
}
