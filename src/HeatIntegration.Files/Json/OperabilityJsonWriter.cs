using System.Text.Json;
using HeatIntegration.Operability;

namespace HeatIntegration.Files.Json;

/// <summary>Writes a result's rating, flexibility and design for flexibility.</summary>
internal static class OperabilityJsonWriter
{
    public static void Write(Utf8JsonWriter json, SynthesisResult result)
    {
        if (result.Rating is { } rating)
        {
            json.Rows("rating", rating.Periods, WriteRating);
        }

        json.Object("flexibility", result.Flexibility, flexibility => WriteFlexibility(json, flexibility));
        json.Object("flexibleDesign", result.FlexibleDesign, design => WriteDesign(json, design));
    }

    public static void WriteRating(Utf8JsonWriter json, PeriodRating rating)
    {
        json.Text("period", rating.Period.Name);
        json.WriteBoolean("operable", rating.IsOperable);
        json.WriteBoolean("proven", rating.IsProven);
        json.Number("hours", rating.Hours);
        json.Number("cost", rating.Cost);
        json.Map("utilities", rating.Utilities);
        json.Objects("misses", rating.Misses, miss =>
        {
            json.Text("stream", miss.Stream);
            json.Number("kelvin", miss.Kelvin);
            json.Number("heat", miss.Heat);
            WriteLimit(json, miss.Limit);
        });
    }

    private static void WriteFlexibility(Utf8JsonWriter json, Flexibility flexibility)
    {
        json.NumberOrNull("index", flexibility.HasIndex ? flexibility.Index : null);
        json.WriteBoolean("capped", flexibility.IsCapped);
        json.WriteBoolean("exact", flexibility.IsExact);
        json.WriteString("period", flexibility.Period);
        json.Rows("criticalPoint", flexibility.CriticalPoint, WriteCondition);
        json.Text("direction", flexibility.Direction);
        json.Text("stream", flexibility.Stream);
        WriteLimit(json, flexibility.Limit);
        json.Word("stopReason", flexibility.StopReason);
    }

    private static void WriteDesign(Utf8JsonWriter json, FlexibleDesign design)
    {
        json.Number("requestedIndex", design.RequestedIndex);
        json.WriteBoolean("reached", design.IsReached);
        json.Number("plainIndex", design.PlainFlexibility is { HasIndex: true } plain ? plain.Index : null);
        json.Number("addedUnits", design.AddedUnits);
        json.Number("addedArea", design.AddedArea);
        json.Objects("addedPoints", design.AddedPoints, point =>
        {
            json.Text("period", point.Period);
            json.Rows("streams", point.Streams, WriteCondition);
            json.Number("addedUnits", point.AddedUnits);
            json.Number("addedArea", point.AddedArea);
        });
    }

    private static void WriteCondition(Utf8JsonWriter json, StreamCondition condition)
    {
        json.Text("stream", condition.Stream);
        json.Number("supply", condition.Supply);
        json.NumberOrNull("heatCapacityFlow", condition.HeatCapacityFlow);
    }

    private static void WriteLimit(Utf8JsonWriter json, OperatingLimit? limit)
    {
        json.WriteString("limit", limit?.Description);
        json.Word("limitKind", limit?.Kind);
        json.Text("limitSubject", limit?.Subject);
    }
}
