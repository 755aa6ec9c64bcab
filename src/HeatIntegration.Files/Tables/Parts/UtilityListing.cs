using HeatIntegration.Domain;
using HeatIntegration.Files.Tables.Rows;

namespace HeatIntegration.Files.Tables.Parts;

/// <summary>One set of a utility's figures, with the entries that give it and the periods in which it holds: null for all.</summary>
internal sealed record UtilityListing(UtilityLevel Level, List<Entry> Entries, HashSet<PeriodRows>? Periods)
{
    /// <summary>Whether listings of one name can be one utility: their periods differ, and what no period can change does not.</summary>
    public static bool CanJoin(List<UtilityListing> listings)
    {
        bool Agree(Func<UtilityLevel, double?> figure) =>
            listings.Select(listing => figure(listing.Level)).OfType<double>().Distinct().Count() < 2;

        List<PeriodRows> periods = [.. listings.SelectMany(listing => listing.Periods ?? [])];
        return listings[0].Level.Name != ""
            && listings.Count(listing => listing.Periods is null) < 2
            && periods.Distinct().Count() == periods.Count
            && listings.TrueForAll(listing => listing.Level.Kind == listings[0].Level.Kind)
            && Agree(level => level.Film) && Agree(level => level.Fouling) && Agree(level => level.Contribution);
    }

    /// <summary>One utility, with the figures of the listing that covers the most periods, and the others' by period.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="listings">One, or several that can be joined.</param>
    /// <param name="periods">Those in which it exists; null for all.</param>
    /// <param name="priceOf">The price of a listing, stated or assumed.</param>
    public static Utility Join(string name, List<UtilityListing> listings, List<string>? periods, Func<UtilityListing, double> priceOf)
    {
        double? Stated(Func<UtilityLevel, double?> figure) => listings.Select(listing => figure(listing.Level)).FirstOrDefault(IsGiven);

        UtilityListing main = listings.MaxBy(listing => listing.Periods?.Count ?? int.MaxValue)!;
        UtilityLevel usual = main.Level;

        // A blank capacity is no limit, which a period cannot state. Under a row for all periods it is left as it is.
        bool isAlwaysCapped = main.Periods is null || listings.TrueForAll(listing => listing.Level.Capacity is not null);
        double? film = Stated(level => level.Film);
        double? contribution = Stated(level => level.Contribution);
        Utility utility = new Utility(name, usual.Kind, usual.Supply, usual.Target, priceOf(main), film, contribution, periods)
            .WithFouling(Stated(level => level.Fouling) ?? 0)
            .WithEmissions(usual.Emissions ?? (main.Periods is null ? null : Stated(level => level.Emissions)))
            .WithCapacity(isAlwaysCapped ? usual.Capacity : null);
        foreach (UtilityListing listing in listings)
        {
            double?[] own =
            [
                Unless(listing.Level.Supply, utility.Supply),
                Unless(listing.Level.Target, utility.Target),
                Unless(main.Periods is null ? listing.Level.Price : priceOf(listing), utility.Cost),
                Unless(listing.Level.Capacity, utility.Capacity),
                Unless(listing.Level.Emissions, utility.Emissions),
            ];
            foreach (PeriodRows period in own.Any(IsGiven) ? listing.Periods ?? [] : [])
            {
                utility = utility.WithFiguresIn(period.Name, new(own[0], own[1], own[2], own[3], own[4]));
            }
        }

        return utility;
    }

    private static bool IsGiven(double? figure) => figure is not null;

    private static double? Unless(double? figure, double? usual) => figure == usual ? null : figure;
}
