using HeatIntegration.Equipment.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Equipment.Search;

/// <summary>Chooses temperatures for the offers that have ranges. It is a search, and proves nothing.</summary>
/// <remarks>
/// The best temperatures of a machine depend on what else is built. So sets grow by one machine at a time: the newcomer is tried on a
/// grid of corners, and then the whole set is refined. With up to three offers every set is tried, each as if it alone were offered.
/// </remarks>
internal sealed class TemperatureSearch
{
    /// <summary>How many sets of one size go on to grow.</summary>
    private const int SetsKept = 3;

    private readonly Offer[] offers;
    private readonly Trials trials;
    private readonly Corners corners;
    private readonly Refiner refiner;
    private readonly Effort effort;

    private TemperatureSearch(Cycle cycle, Offer[] offers, SearchOptions options, Deadline deadline)
    {
        effort = Effort.For(cycle);
        this.offers = offers;
        trials = new(cycle, offers, options, deadline);
        corners = new(cycle);
        refiner = new(trials, corners, effort);
    }

    /// <summary>A machine for each offer, at its temperatures in the cheapest set that had it.</summary>
    public static Machine[] Choose(Cycle cycle, Offer[] offers, SearchOptions options, Deadline deadline) =>
        offers.Any(offer => offer.HasChoice)
            ? new TemperatureSearch(cycle.Sample(), offers, options, deadline).Choose()
            : Array.ConvertAll(offers, offer => offer.Narrowest);

    private Machine[] Choose()
    {
        List<Machine[]> found = [];
        Machine[][] kept = [[]];
        for (int size = 1; size <= offers.Length && !trials.IsOver; size++)
        {
            Machine[][] grown = [.. Grow(kept).OrderBy(trials.CostOf)];
            bool isWorthIt = size < SetsKept || trials.CostOf(grown[0]) < found.Min(trials.CostOf);
            found.AddRange(grown);
            kept = [.. grown.Take(SetsKept)];
            if (!isWorthIt)
            {
                break;
            }
        }

        Machine[] ranked = [.. found.Where(set => double.IsFinite(trials.CostOf(set))).OrderBy(trials.CostOf).SelectMany(set => set)];
        return Array.ConvertAll(offers, offer => Array.Find(ranked, machine => machine.Offer == offer) ?? offer.Narrowest);
    }

    private IEnumerable<Machine[]> Grow(Machine[][] sets)
    {
        var ways =
            from set in sets
            from offer in offers.Except(set.Select(machine => machine.Offer))
            let members = offers.Select(other => other == offer || set.Any(machine => machine.Offer == other) ? '1' : '0')
            group (Set: set, Offer: offer) by string.Concat(members);
        foreach (var way in ways)
        {
            Machine[][] grid =
            [
                .. way.SelectMany(one => GridOf(one.Offer, one.Set, effort.GridSide).Select(added => With(one.Set, added))),
            ];
            Machine[][] best = [.. grid.OrderBy(trials.CostOf).Take(effort.Starts)];
            IEnumerable<Machine[]> starts = best.Concat(Together([.. grid[0].Select(machine => machine.Offer)]));
            yield return trials.Cheapest(starts.Select(refiner.Refine));
        }
    }

    private Machine[] With(Machine[] set, Machine added) => [.. set.Append(added).OrderBy(machine => Array.IndexOf(offers, machine.Offer))];

    private IEnumerable<Machine> GridOf(Offer offer, Machine[] others, int side)
    {
        double[] highs = corners.For(offer, isHigh: true, others, side);
        IEnumerable<Machine> grid = corners.For(offer, isHigh: false, others, side).SelectMany(_ => highs, offer.NearLow);
        return grid.Where(machine => machine.CanRun).Append(offer.Narrowest).Distinct();
    }

    /// <summary>
    /// A start for machines that are of use only together, such as a heat pump and the store that it charges. Each offer runs at many
    /// temperatures side by side, and one after another keeps those at which it gives the most heat.
    /// </summary>
    private IEnumerable<Machine[]> Together(Offer[] set)
    {
        if (set.Count(offer => offer.HasChoice) < 2)
        {
            yield break;
        }

        Machine[] machines = [.. set.SelectMany(offer => GridOf(offer, [], effort.SideBySide))];
        foreach (Offer offer in set.Where(offer => offer.HasChoice))
        {
            if (trials.Run(machines) is not { } schedule)
            {
                yield break;
            }

            Machine busiest =
                schedule.Runs.Where(run => run.Machine.Offer == offer).OrderByDescending(run => run.Given.Sum()).First().Machine;
            machines = Array.FindAll(machines, machine => machine.Offer != offer || machine == busiest);
        }

        yield return machines;
    }
}
