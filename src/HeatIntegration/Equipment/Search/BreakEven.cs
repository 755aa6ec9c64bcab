using HeatIntegration.Equipment.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Equipment.Search;

/// <summary>Finds the electricity price, the same in every period, below which a heat pump would be built.</summary>
/// <remarks>
/// A schedule pays up to the price at which its work uses up its gain. The best schedule at that price pays up to a higher one, and so
/// on until none does: Dinkelbach's method. Every price on the way is one below which a heat pump pays.
/// </remarks>
internal static class BreakEven
{
    private const int MostRounds = 8;
    private const double ShareForTemperatures = 0.5;

    /// <summary>Relative. A smaller rise ends the search.</summary>
    private const double LeastRise = 1e-4;

    /// <summary>The price, without carbon. It is 0 where no heat pump pays even then, and null if the time ran out first.</summary>
    /// <param name="cycle">The cycle.</param>
    /// <param name="offers">All candidates, as a store may help a heat pump to pay.</param>
    /// <param name="costToBeat">The least annual cost without a heat pump.</param>
    /// <param name="options">The solver.</param>
    /// <param name="deadline">The deadline.</param>
    public static double? Find(Cycle cycle, Offer[] offers, double costToBeat, SearchOptions options, Deadline deadline)
    {
        double price = 0;
        for (int round = 0; round < MostRounds; round++)
        {
            Cycle priced = cycle.WithPowerAt(price);
            Machine[] machines = TemperatureSearch.Choose(priced, offers, options, deadline.Share(ShareForTemperatures));
            var choice = BuildChoice.Make(priced, machines, options, deadline);
            double work = choice.Best.WorkTimes(priced, _ => 1);
            double rise = work > 0 && choice.Best.IsSettled ? Math.Max(0, costToBeat - choice.Best.AnnualCost) / work : 0;
            price += rise;
            if (!choice.IsComplete)
            {
                return price > 0 ? price : null;
            }

            if (rise <= LeastRise * price)
            {
                break;
            }
        }

        return price;
    }
}
