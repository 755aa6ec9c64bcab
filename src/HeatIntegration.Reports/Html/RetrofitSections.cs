using HeatIntegration.Networks;
using HeatIntegration.Reports.Charting;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Grid;
using HeatIntegration.Reports.Tables;
using HeatIntegration.Retrofit;

namespace HeatIntegration.Reports.Html;

/// <summary>
/// A retrofit: its options side by side, then each with its changes in words and on a grid diagram, and the network of today.
/// </summary>
internal static class RetrofitSections
{
    public static void Add(Markup page, ReportSource source)
    {
        if (source.Result.Retrofit is not { } study)
        {
            return;
        }

        PeriodView longest = source.Shown.MaxBy(view => view.Hours)!;
        if (study.Best is not null)
        {
            string basis =
                $"Savings count from {Figures.Amount(study.BaselineUtilityCost)} a year, the existing network at its best operation. "
                + "Each option is the best found within so many new, relocated and removed exchangers, and passed the check.";
            page.Heading("Retrofit").Row(row => row.Figure(RetrofitChart.Draw(study)).Table(RetrofitTables.Options(study))).Note(basis);
        }

        foreach (RetrofitOption option in study.Options.Reverse().Where(option => !option.Changes.IsEmpty))
        {
            string best = option == study.Best ? ": the best, which the rest of this report describes" : "";
            page.Add($"<h3>With {Figures.Count(option.StructuralChanges, "structural change")}{best}</h3>")
                .Table(RetrofitTables.Changes([option]))
                .Figure(Paint(source, option.Check.Simulation.Periods.First(state => state.Period.Name == longest.Name), option));
        }

        AddExisting(page, source, study, longest);
    }

    private static Picture Paint(ReportSource source, PeriodSimulation state, RetrofitOption option) => GridPainter.Paint(
        new(source.Problem, option.Network, [state], source.Result.Targets, source.MarksOf(option)), state, standsAlone: true);

    private static void AddExisting(Markup page, ReportSource source, RetrofitStudy study, PeriodView longest)
    {
        Network existing = study.Existing.Network;
        Domain.Problem plant = source.Result.Equipment?.TargetsWithout.Problem ?? source.Problem;
        plant = plant.WithPeriods(plant.Periods.Where(period => period.Name == longest.Name));
        PeriodSimulation state = NetworkSimulator.Simulate(plant, existing).Periods[0];
        var layout = new GridLayout(plant, existing, [state], source.Result.Equipment?.TargetsWithout ?? source.Result.Targets, new());
        HashSet<string> shown = [.. source.ShownNames];
        IEnumerable<PeriodView> rated = study.Existing.Periods.Where(rating => shown.Contains(rating.Period.Name))
            .Select(rating => new PeriodView(rating.Period, rating.Hours, null, null, null, rating));
        page.Add($"<h3>The existing network at its best operation</h3>")
            .Figure(GridPainter.Paint(layout, state, standsAlone: true))
            .Row(row => row.Table(OperabilityTables.Rating(plant, rated)).Table(OperabilityTables.Misses(rated)));
    }
}
