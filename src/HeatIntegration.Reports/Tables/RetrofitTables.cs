using HeatIntegration.Reports.Drawing;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of a retrofit's options.</summary>
internal static class RetrofitTables
{
    public static Table Options(RetrofitStudy? study) => Table.Of("Retrofit options", study?.Options ?? [])
        .Number("Structural changes", null, option => option.StructuralChanges)
        .Number("Capital", null, option => option.Capital, capital => Figures.Amount(capital))
        .Money("Utility cost", option => option.AnnualUtilityCost)
        .Money("Saving", option => Math.Round(option.AnnualSaving, 2))
        .Money("Net benefit", option => Math.Round(option.NetAnnualBenefit, 2))
        .Number("Payback", "years", option => option.PaybackYears, years => Figures.Format(years, "0.00"))
        .Number("CO2 saved", "t per year", option => option.EmissionsSaved);

    /// <summary>Where there are several options, each row names its own.</summary>
    public static Table Changes(IReadOnlyList<RetrofitOption> options) =>
        Table.Of("Changes", options.SelectMany(option => option.Changes, (option, change) => (Option: option, Change: change)))
            .Number("Option with", "structural changes", row => options.Count > 1 ? row.Option.StructuralChanges : null)
            .Number("Capital", null, row => row.Change.Capital, capital => Figures.Amount(capital))
            .Text("Change", row => row.Change.Description);
}
