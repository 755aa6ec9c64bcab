using HeatIntegration.Retrofit;
using static HeatIntegration.Cli.Display.Printable;

namespace HeatIntegration.Cli.Display;

/// <summary>The options of a retrofit: the best one's network, each one's changes, and their figures side by side.</summary>
internal static class RetrofitTables
{
    public static void Print(SynthesisResult result, Terminal terminal)
    {
        if (result.Retrofit is not { } study)
        {
            return;
        }

        if (study.Best is { } shown)
        {
            terminal.Line();
            terminal.Line("The network of the best option:");
            NetworkTables.PrintExchangers(result, shown.Network, [.. result.Problem.Periods.Select(period => period.Name)], terminal);
            NetworkTables.PrintPiping(shown.Network, terminal);
            NetworkTables.PrintCautions(shown.Check, terminal);
        }

        foreach (RetrofitOption option in study.Options.Where(option => !option.Changes.IsEmpty))
        {
            PrintChanges(option, terminal);
        }

        PrintOptions(study, terminal);
        terminal.Line();
        string missing = study.MissingHeatCost == 0 ? "" : $", with {Money(study.MissingHeatCost)} for the heat that it misses";
        terminal.Line($"At its best operation the existing network's utilities cost {Money(study.BaselineUtilityCost)} a year{missing}.");
        if (study.Best is { } best)
        {
            string machines = result.Equipment is { BuildsAnything: true } ? ", after the heat pumps and stores" : "";
            string benefit = $"a net benefit of {Money(Math.Round(result.NetAnnualBenefit!.Value, 2))} a year{machines}";
            string verdict = best.Changes.IsEmpty
                ? "No change was found that pays."
                : $"Best found: {Several(best.StructuralChanges, "structural change")}, for {benefit}.";
            terminal.Line($"{verdict} Every option passed the check.{ResultTables.Ending(study.StopReason)}");
        }
    }

    /// <summary>A change is a sentence, and too long for a cell.</summary>
    private static void PrintChanges(RetrofitOption option, Terminal terminal)
    {
        int width = option.Changes.Max(change => Money(change.Capital).Length);
        terminal.Line();
        terminal.Line($"With {Several(option.StructuralChanges, "structural change")}: the capital for each step");
        foreach (RetrofitChange change in option.Changes)
        {
            terminal.Paragraph(change.Description, $"  {Money(change.Capital).PadLeft(width)}   ");
        }
    }

    private static void PrintOptions(RetrofitStudy study, Terminal terminal)
    {
        var table = new TextTable<RetrofitOption>("Options", study.Options)
            .Count("Structural changes", option => option.StructuralChanges)
            .Money("Capital", option => option.Capital)
            .Money("Utilities a year", option => option.AnnualUtilityCost)
            .Money("With capital", option => option.AnnualCost)
            .Money("Saving", option => Math.Round(option.AnnualSaving, 2))
            .Money("Net benefit", option => Math.Round(option.NetAnnualBenefit, 2))
            .Tenths("Payback, years", option => option.PaybackYears);
        if (study.BaselineEmissions is not null)
        {
            table.Tenths("CO2 saved, t", option => option.EmissionsSaved);
        }

        table.Print(terminal);
    }
}
