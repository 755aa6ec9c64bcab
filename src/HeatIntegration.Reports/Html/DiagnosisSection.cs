using HeatIntegration.Economics;
using HeatIntegration.Operability;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Tables;

namespace HeatIntegration.Reports.Html;

/// <summary>A given network beside its targets, and where its heat crosses the pinch.</summary>
internal static class DiagnosisSection
{
    public static void Add(Markup page, ReportSource source)
    {
        if (source.Result.Diagnosis is not { Periods.IsEmpty: false } diagnosis)
        {
            return;
        }

        HashSet<string> names = [.. source.ShownNames];
        PeriodDiagnosis[] shown = [.. diagnosis.Periods.Where(period => names.Contains(period.Period.Name))];
        (string Name, UtilityBill? Bill)[] years =
            [("as typed", diagnosis.AsTyped), ("at the best operation", diagnosis.Best), ("at the target", diagnosis.Target)];
        string[] costs =
            [.. years.Where(year => year.Bill is not null).Select(year => $"{Figures.Amount(year.Bill!.AnnualCost)} {year.Name}")];
        page.Heading("Where the heat is wasted");
        if (costs.Length > 1)
        {
            page.Add($"<p>The utilities of a year cost {string.Join("; ", costs)}.</p>");
        }

        string explanation =
            $"{(source.Result.Rating is null ? "As typed" : "At the best operation")}. Other pinches aside, a period's rows "
            + "add up to its heating over the target. Where no pinch is given, it lies above all streams or below them.";
        page.Row(row => row
            .Table(DiagnosisTables.Comparison(source.Problem, shown), "A cost is for a whole year of that period.")
            .Table(DiagnosisTables.Crossings(source.Problem, shown), explanation));
    }
}
