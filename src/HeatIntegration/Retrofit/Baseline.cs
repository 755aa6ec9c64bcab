using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration.Retrofit;

/// <summary>What savings count from: the existing network at its best operation, with the heat that it misses bought as utility.</summary>
internal sealed record Baseline(Rating Rating, UtilityBill Bill, double MissingHeatCost)
{
    public static Baseline Of(Rating rating, UtilityTargets targets)
    {
        Problem problem = targets.Problem;
        var missing = rating.Periods.ToDictionary(period => period.Period.Name, period => MissingLoads(problem, period));
        var known = rating.Periods.ToDictionary(period => period.Period.Name, period => Sum(period.Utilities, missing[period.Period.Name]));

        // A period that there was no time to rate is taken to exceed its target as the others do on average.
        PeriodTarget[] rated = [.. targets.Periods.Where(target => known.ContainsKey(target.Period.Name))];
        double MeanExcess(string utility) => rated
            .Select(target => known[target.Period.Name].GetValueOrDefault(utility) - target.Utilities.GetValueOrDefault(utility))
            .DefaultIfEmpty().Average();
        var excess = problem.Utilities.ToDictionary(utility => utility.Name, utility => MeanExcess(utility.Name));
        IReadOnlyDictionary<string, double> LoadsIn(PeriodTarget target) =>
            known.GetValueOrDefault(target.Period.Name) ?? Sum(target.Utilities, excess);

        IReadOnlyDictionary<string, double> MissingIn(PeriodRating period) => missing[period.Period.Name];
        return new(
            rating,
            UtilityBill.Of(problem, targets.Periods.Select(target => (target.Period, LoadsIn(target)))),
            UtilityBill.Of(problem, rating.Periods.Select(period => (period.Period, MissingIn(period)))).AnnualCost);
    }

    public IEnumerable<string> Remarks(Problem problem)
    {
        PeriodRating[] missed = [.. Rating.Periods.Where(period => !period.IsOperable)];
        if (missed.Length > 0)
        {
            Miss worst = missed.SelectMany(period => period.Misses).MaxBy(miss => miss.Heat)!;
            yield return $"The existing network misses its targets in {Wording.Periods([.. missed.Select(period => period.Period.Name)])}: "
                + $"'{worst.Stream}' by as much as {Wording.Amount(worst.Heat)} kW, for {worst.Limit}. "
                + $"The baseline includes {Wording.Amount(MissingHeatCost)} a year for the missing heat, and every option mends the miss. "
                + "If the plant does meet its targets, correct the listed areas.";
        }

        if (!Rating.IsComplete)
        {
            yield return $"The baseline is an estimate, as only {Wording.Amount(Rating.Periods.Length)} of the "
                + $"{Wording.Amount(problem.Periods.Length)} periods were rated in time. Allow more time.";
        }
        else if (Rating.StopReason == Execution.StopReason.TimeLimit)
        {
            yield return "The search for the existing network's best operation was cut short, so savings may be overstated.";
        }
    }

    private static Dictionary<string, double> Sum(IReadOnlyDictionary<string, double> loads, Dictionary<string, double> more) =>
        loads.ToDictionary(load => load.Key, load => Math.Max(0, load.Value + more.GetValueOrDefault(load.Key)));

    private static Dictionary<string, double> MissingLoads(Problem problem, PeriodRating rating) => (
        from miss in rating.Misses
        let stream = rating.Period.Flowing(miss.Stream)
        let utility = stream is null ? null : Supplier(problem, rating.Period, stream, miss.Heat)
        where utility is not null
        group miss.Heat by utility.Name).ToDictionary(heats => heats.Key, heats => heats.Sum());

    /// <summary>
    /// The cheapest utility that keeps the approach over the end of the stream; failing that, the one that comes nearest.
    /// </summary>
    private static Utility? Supplier(Problem problem, Period period, Stream stream, double heat)
    {
        double sign = stream.Kind == StreamKind.Cold ? 1 : -1;
        double end = stream.TemperatureAfter(stream.RequiredDuty);
        double reached = stream.TemperatureAfter(stream.RequiredDuty - heat);
        double Lack(Utility utility)
        {
            double required = problem.ExchangerContributionOf(stream.ApproachContribution)
                + problem.ExchangerContributionOf(utility.ApproachContribution);
            return Math.Max(Tolerance.Approach, required - Math.Min(sign * (utility.Supply - end), sign * (utility.Target - reached)));
        }

        bool IsBarred(Utility utility) => utility.Capacity == 0
            || problem.ForbiddenMatches.Contains(sign > 0 ? new(utility.Name, stream.Name) : new(stream.Name, utility.Name));
        return problem.UtilitiesIn(period).Where(utility => utility.Kind != stream.Kind)
            .MinBy(utility => (IsBarred(utility), Lack(utility), utility.Cost));
    }
}
