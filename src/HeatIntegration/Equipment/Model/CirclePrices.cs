using HeatIntegration.Domain;
using static System.FormattableString;

namespace HeatIntegration.Equipment.Model;

/// <summary>Refuses prices at which a machine would earn money without doing anything for the plant.</summary>
internal static class CirclePrices
{
    /// <summary>A heat pump that feeds its own evaporator only turns electricity into heat for a cold utility.</summary>
    public static void RequireNoCircle(Cycle cycle, IEnumerable<Offer> offers)
    {
        Problem problem = cycle.Problem;
        foreach (Offer offer in offers.Where(offer => offer.Pump is not null && cycle.HasCredits))
        {
            string condenser = offer.Pump!.CondenserName;
            double hottest = offer.NearHigh(offer.Lows.Low, offer.Highs.High).High - problem.ContributionOf(null);
            bool Takes(Utility sink) =>
                sink is { Kind: StreamKind.Cold, Capacity: not 0 }
                && sink.Target + problem.ContributionOf(sink.ApproachContribution) <= hottest + Tolerance.SameTemperature
                && !problem.ForbiddenMatches.Contains(new(condenser, sink.Name));
            if (problem.ForbiddenMatches.Contains(new(condenser, offer.Pump.EvaporatorName)))
            {
                continue;
            }

            foreach ((CyclePeriod period, Period named) in cycle.Periods.Zip(problem.Periods))
            {
                if (Array.Find(period.Utilities, sink => period.PowerPrice + sink.Cost < 0 && Takes(sink)) is { } sink)
                {
                    throw new ProblemException(
                        Invariant($"{offer.Place}: in period '{named.Name}', with electricity at {period.PowerPrice:G8} and '{sink.Name}' ")
                        + Invariant($"at {sink.Cost:G8} per kW and year, it would earn money by running in a circle, its condenser ")
                        + $"feeding its own evaporator. Correct the prices; or, if they are meant, forbid the match of '{condenser}' "
                        + $"with '{offer.Pump.EvaporatorName}'.");
                }
            }
        }
    }

    /// <summary>Any longer way round shows in the answer, as machines that grow without limit.</summary>
    public static void RequireBounded(Schedule schedule)
    {
        if (schedule.IsRunaway)
        {
            Offer largest = schedule.Runs.OrderByDescending(run => run.Given.Max()).First().Machine.Offer;
            throw new ProblemException(
                $"{largest.Place}: at these prices it would earn money without limit by running in a circle, passing bought heat or "
                + "electricity on to a utility. Correct the prices; or, if they are meant, give those utilities a capacity.");
        }
    }
}
