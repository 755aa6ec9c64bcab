using System.Text.Json;
using HeatIntegration.Economics;
using HeatIntegration.Operability;

namespace HeatIntegration.Files.Json;

/// <summary>Writes how a given network compares with its targets.</summary>
internal static class DiagnosisJsonWriter
{
    public static void Write(Utf8JsonWriter json, Diagnosis? diagnosis)
    {
        if (diagnosis is null)
        {
            return;
        }

        json.Rows("comparison", diagnosis.Periods, WritePeriod);
        json.Object("annualComparison", diagnosis, _ =>
        {
            WriteYear(json, "asTyped", diagnosis.AsTyped);
            WriteYear(json, "best", diagnosis.Best);
            WriteYear(json, "target", diagnosis.Target);
        });
    }

    private static void WriteYear(Utf8JsonWriter json, string name, UtilityBill? year) => json.Object(name, year, bill =>
    {
        json.Number("cost", bill.AnnualCost);
        NetworkJsonWriter.WriteBill(json, bill);
    });

    private static void WritePeriod(Utf8JsonWriter json, PeriodDiagnosis period)
    {
        json.Text("period", period.Period.Name);
        json.Number("targetCost", period.Target.Cost);
        json.Number("excessCost", period.ExcessCost);
        json.Number("excessHeating", period.ExcessHeating);
        json.Map("targetUtilities", period.Target.Utilities);
        json.Object("asTyped", period.AsTyped, typed =>
        {
            json.Number("cost", typed.UtilityCost);
            json.Map("utilities", typed.Utilities);
        });
        json.Object("best", period.Best, best =>
        {
            json.WriteBoolean("operable", best.IsOperable);
            json.Number("cost", best.Cost);
            json.Map("utilities", best.Utilities);
        });
        json.Object("pinch", period.Pinch is null ? null : period, _ =>
        {
            json.Number("hot", period.Pinch?.Hot);
            json.Number("cold", period.Pinch?.Cold);
        });
        json.Objects("crossPinch", period.CrossPinch, part =>
        {
            json.Word("kind", part.Kind);
            json.Text("exchanger", part.Exchanger);
            json.Text("stream", part.Stream);
            json.Number("heat", part.Heat);
        });
        json.Objects("otherPinches", period.OtherPinches, pinch =>
        {
            json.Number("hot", pinch.Hot);
            json.Number("cold", pinch.Cold);
            json.Number("heat", pinch.Heat);
            json.Map("exchangers", pinch.Exchangers);
        });
    }
}
