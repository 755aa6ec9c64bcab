using System.Text.Json;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Files.Json;

/// <summary>Writes the options of a retrofit.</summary>
internal static class RetrofitJsonWriter
{
    public static void Write(Utf8JsonWriter json, RetrofitStudy study, double? netAnnualBenefit)
    {
        json.Number("netAnnualBenefit", netAnnualBenefit);
        json.Number("baselineUtilityCost", study.BaselineUtilityCost);
        json.Number("missingHeatCost", study.MissingHeatCost);
        json.Number("baselineEmissions", study.BaselineEmissions);
        json.Values("pricesLeftOut", study.PricesLeftOut, json.WriteStringValue);
        json.Word("stopReason", study.StopReason);
        json.Number("best", study.Best is null ? null : study.Options.IndexOf(study.Best));
        json.Objects("options", study.Options, option => WriteOption(json, option, study.Options.Length));
        json.Rows("existing", study.Existing.Periods, OperabilityJsonWriter.WriteRating);
    }

    private static void WriteOption(Utf8JsonWriter json, RetrofitOption option, int options)
    {
        json.Number("structuralChanges", option.StructuralChanges);
        json.Rows("changes", option.Changes, (row, change) =>
        {
            row.Word("kind", change.Kind);
            row.Text(change.Kind == ChangeKind.Split ? "stream" : "exchanger", change.Subject);
            row.Number("capital", change.Capital);
            row.Text("description", change.Description);
        });
        json.Number("capital", option.Capital);
        json.Number("annualUtilityCost", option.AnnualUtilityCost);
        json.Number("annualCost", option.AnnualCost);
        json.Number("annualSaving", option.AnnualSaving);
        json.Number("netAnnualBenefit", option.NetAnnualBenefit);
        json.NumberOrNull("paybackYears", option.PaybackYears);
        json.Number("emissions", option.Emissions);
        json.Number("emissionsSaved", option.EmissionsSaved);
        json.Object("network", option.Network, network => NetworkJsonWriter.Write(json, network, option.Check, copies: options + 1));
    }
}
