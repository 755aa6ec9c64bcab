using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Tables;

/// <summary>The tables of a rating, of a flexibility index and of a design for flexibility.</summary>
internal static class OperabilityTables
{
    public static Table Rating(Problem problem, IEnumerable<PeriodView> periods) => Table.Of("Rating", RatingsOf(periods))
        .Text("Period", rating => rating.Period.Name).Text("Operable", rating => rating.IsOperable ? "yes" : "no").Text("Proven", rating => rating.IsProven ? "yes" : "no")
        .Number("Duration", "h per year", rating => rating.Hours)
        .Loads(problem.Utilities, utility => utility.Name, (rating, utility) => rating.Utilities.Find(utility.Name))
        .Money("Utility cost", rating => rating.Cost);

    public static Table Misses(IEnumerable<PeriodView> periods) => Table.Of("Misses", MissesOf(periods))
        .Text("Period", row => row.Rating.Period.Name).Text("Stream", row => row.Miss.Stream)
        .Temperature("Off target", "K", row => row.Miss.Kelvin).Number("Heat", "kW", row => row.Miss.Heat).Text("Limit", row => row.Miss.Limit.Description);

    public static Table MissesByCause(IEnumerable<PeriodView> periods) => Table.Of(
            "Misses by cause",
            MissesOf(periods).GroupBy(row => (row.Miss.Stream, row.Miss.Limit.Description))
                .Select(cause => (cause.Key, Count: cause.Count(), Hours: cause.Sum(row => row.Rating.Hours), Worst: cause.MaxBy(row => row.Miss.Kelvin)))
                .OrderByDescending(cause => cause.Hours))
        .Text("Stream", cause => cause.Key.Stream).Text("Limit", cause => cause.Key.Description)
        .Number("Periods", null, cause => cause.Count).Number("Duration", "h per year", cause => cause.Hours)
        .Temperature("Worst miss", "K", cause => cause.Worst.Miss.Kelvin).Text("Worst period", cause => cause.Worst.Rating.Period.Name);

    public static Table CriticalPoint(Problem problem, Flexibility? flexibility)
    {
        var stated = problem.Periods.FirstOrDefault(period => period.Name == flexibility?.Period)?.Streams.ToDictionary(stream => stream.Name);
        return Table.Of("Critical point", flexibility?.CriticalPoint ?? [])
            .Text("Stream", point => point.Stream)
            .Temperature("Stated supply", Figures.DegreesOf(problem), point => stated?.GetValueOrDefault(point.Stream)?.Supply)
            .Temperature("Critical supply", Figures.DegreesOf(problem), point => point.Supply)
            .Number("Stated CP", "kW/K", point => stated?.GetValueOrDefault(point.Stream)?.HeatCapacityFlow)
            .Number("Critical CP", "kW/K", point => point.HeatCapacityFlow);
    }

    public static Table Enlargement(FlexibleDesign? design)
    {
        (string Name, NetworkDesign Design, Flexibility? Flexibility)[] rows =
            design is null ? [] : [("For the listed periods", design.Plain, design.PlainFlexibility), ("Flexible", design.Design, design.Flexibility)];
        return Table.Of("Price of flexibility", rows)
            .Text("Design", row => row.Name).Number("Flexibility index", null, row => row.Flexibility is { HasIndex: true } known ? known.Index : null, index => Figures.Amount(index))
            .Number("Exchangers", null, row => row.Design.Network?.Exchangers.Length).Number("Area", "m²", row => row.Design.Network?.TotalArea)
            .Money("Total cost", row => row.Design.Check is { } check ? NetworkCosting.Price(check.Simulation)?.TotalAnnualCost : null);
    }

    public static Table AddedPoints(FlexibleDesign? design) => Table.Of("Added points", (design?.AddedPoints ?? []).Index())
        .Number("Point", null, row => row.Index + 1).Text("Around period", row => row.Item.Period)
        .Number("Added exchangers", null, row => row.Item.AddedUnits).Number("Added area", "m²", row => row.Item.AddedArea);

    public static Table AddedConditions(Problem problem, FlexibleDesign? design) =>
        Table.Of("Streams at the added points", (design?.AddedPoints ?? []).SelectMany((point, index) => point.Streams.Select(stream => (index, stream))))
            .Number("Point", null, row => row.index + 1).Text("Stream", row => row.stream.Stream)
            .Temperature("Supply", Figures.DegreesOf(problem), row => row.stream.Supply).Number("CP", "kW/K", row => row.stream.HeatCapacityFlow);

    private static IEnumerable<PeriodRating> RatingsOf(IEnumerable<PeriodView> periods) => periods.Select(view => view.Rating).OfType<PeriodRating>();

    private static IEnumerable<(PeriodRating Rating, Miss Miss)> MissesOf(IEnumerable<PeriodView> periods) =>
        RatingsOf(periods).SelectMany(rating => rating.Misses.Select(miss => (rating, miss)));
}
