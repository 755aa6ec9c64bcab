using HeatIntegration.Domain;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Reads a problem file's heat pumps, stores, electricity and cycle.</summary>
internal sealed class EquipmentJsonReader(Findings findings)
{
    public void Read(JsonItem root, ProblemBuilder builder)
    {
        root["heatPumps"].Objects(ProblemFields.HeatPump, ReadHeatPump).ForEach(pump => builder.Add(pump));
        root["stores"].Objects(ProblemFields.Store, ReadStore).ForEach(store => builder.Add(store));
        if (root["cycleHours"].Number() is { } hours)
        {
            builder.CycleHours(hours);
        }

        if (root["electricity"] is { IsGiven: true } item
            && item.IsObjectOf(ProblemFields.Electricity)
            && ReadElectricity(item) is { } power)
        {
            builder.Electricity(power);
        }
    }

    private static ValueRange? Temperature(JsonItem item) =>
        item.Required().IsList ? item.Range() : item.Number() is { } only ? new(only, only) : null;

    private HeatPump? ReadHeatPump(JsonItem item)
    {
        string? name = item["name"].Required().Text();
        ValueRange? evaporating = Temperature(item["evaporating"]);
        ValueRange? condensing = Temperature(item["condensing"]);
        double? efficiency = item["carnotEfficiency"].Required().Number();
        return name is null || evaporating is null || condensing is null || efficiency is null ? null : findings.Try(item, () =>
        {
            var pump = new HeatPump(name, evaporating.Value, condensing.Value, efficiency.Value);
            return pump.WithLift(item["minLift"].Number() ?? pump.MinLift, item["maxLift"].Number())
                .WithCapital(item["fixed"].Number() ?? 0, item["perKw"].Number() ?? 0)
                .WithFilmCoefficient(item["filmCoefficient"].Number());
        });
    }

    private HeatStore? ReadStore(JsonItem item)
    {
        string? name = item["name"].Required().Text();
        ValueRange? cold = Temperature(item["cold"]);
        ValueRange? hot = Temperature(item["hot"]);
        return name is null || cold is null || hot is null ? null : findings.Try(item, () => new HeatStore(name, cold.Value, hot.Value)
            .WithLoss(item["loss"].Number() ?? 0)
            .WithCapital(item["fixed"].Number() ?? 0, item["perKwh"].Number() ?? 0)
            .WithFilmCoefficient(item["filmCoefficient"].Number()));
    }

    private Electricity? ReadElectricity(JsonItem item) => findings.Try(item, () => item["byPeriod"].Entries()
        .Where(entry => entry.Value.IsGiven && entry.Value.IsObjectOf(ProblemFields.ElectricityFigures))
        .Aggregate(
            new Electricity(item["cost"].Number(), item["emissions"].Number()),
            (power, entry) => power.WithFiguresIn(entry.Name, entry.Value["cost"].Number(), entry.Value["emissions"].Number())));
}
