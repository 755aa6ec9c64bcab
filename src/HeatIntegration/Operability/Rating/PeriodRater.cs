using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>Rates periods one at a time: first quickly, then in depth. Not thread-safe.</summary>
internal sealed class PeriodRater(StandingNetwork network, SearchOptions options, Faults faults, Deadline deadline)
{
    /// <summary>How many of the periods that the network holds loads for are tried as starts for another.</summary>
    private const int MostBorrowed = 3;

    /// <summary>With more, least cost takes long enough that every period should first have some way to run.</summary>
    private const int ManyExchangers = 50;

    private readonly StepProgram program = new(deadline);
    private readonly string[] borrowed =
    [
        .. network.Given.Exchangers.SelectMany(exchanger => exchanger.Loads.Keys).Distinct().Take(MostBorrowed),
    ];
    private OperatingPoint? last;

    /// <summary>Starts a new stretch of periods, which owes nothing to those before.</summary>
    public void Forget() => last = null;

    /// <summary>Takes what the network holds for the period if that works, or descends from it or from how a like period ran.</summary>
    /// <returns>Null if time ran out with nothing to say.</returns>
    public Rated? Begin(Period listed)
    {
        var period = new StandingPeriod(network, listed);
        OperatingPoint? carried = StartingPoints.Carried(period, listed.Name);
        var stated = new Settings(network.Given.LoadsIn(listed.Name), network.Given.SharesIn(listed.Name));
        if (carried is not null && PeriodRun.Check(period, stated, []) is { IsOperable: true } run)
        {
            last = carried;
            return new(run, IsDescended: false);
        }

        Goal goal = network.Piping.Exchangers > ManyExchangers ? Goal.Operable : Goal.LeastCost;
        PeriodSearch search =
            new PeriodSearch(period, goal, program, deadline).From(carried, last is null ? null : StartingPoints.Like(period, last));
        last = search.Best;
        return deadline.IsOver && !last.IsServed ? null : new(PeriodRun.Of(search, faults, deadline), IsDescended: goal == Goal.LeastCost);
    }

    /// <summary>Looks for a cheaper way, or for any way where there was none, and for a proof.</summary>
    public Rated Finish(Rated begun)
    {
        var period = new StandingPeriod(network, begun.Run.Period);
        var least = new Lazy<double>(() => LeastCost(period.Period));
        if (!begun.IsDescended && begun.Run.IsOperable && begun.Run.Cost <= least.Value + (Tolerance.Balance * period.CostUnit))
        {
            return begun with { Run = begun.Run with { IsProven = true } };
        }

        var search = new PeriodSearch(period, Goal.LeastCost, program, deadline);
        OperatingPoint point = StartingPoints.At(period, begun.Run.Settings);
        OperatingPoint start = begun.IsDescended ? search.Offer(point) : search.From(point).Best;
        if (!start.IsServed && (begun.Run.IsOperable || !period.IsConvex))
        {
            search.From(
                borrowed.Where(name => name != period.Period.Name).Select(name => StartingPoints.Carried(period, name)).Prepend(start));
        }

        search.Deepen(options.Seed, least);
        if (search.IsNearMiss)
        {
            var lenient = new PeriodSearch(new(network, period.Period, isLenient: true), Goal.LeastCost, program, deadline);
            search = lenient.From(search.Best).Best.IsServed ? lenient.Deepen(options.Seed, least) : search;
        }

        return begun with { Run = Better(begun.Run, search) };
    }

    /// <summary>A run that is known to work is given up only for one that works and costs less.</summary>
    private PeriodRun Better(PeriodRun known, PeriodSearch search)
    {
        double unit = search.Period.CostUnit;
        bool isCheaper = search.Best.IsServed && (unit == 0 || (search.Best.UtilityCost + Tolerance.Placed) * unit < known.Cost);
        if (known.IsOperable && !isCheaper)
        {
            return known with { IsProven = search is { Best.IsServed: true, IsProven: true } };
        }

        PeriodRun found = PeriodRun.Of(search, faults, deadline);
        return known.IsOperable && !(found.IsOperable && found.Cost <= known.Cost) ? known : found;
    }

    /// <summary>The utility target at the approach that exchangers must keep.</summary>
    private double LeastCost(Period period)
    {
        Problem problem = network.Problem;
        Problem alone = problem.WithPeriods([new Period(period.Name, period.Streams)]);
        if (problem.ExchangerApproach is { } approach)
        {
            if (period.Streams.Any(stream => stream.ApproachContribution is not null)
                || problem.Utilities.Any(utility => utility.ApproachContribution is not null))
            {
                return double.NegativeInfinity;
            }

            alone = alone.WithMinApproach(approach);
        }

        // Where prices pay for passing heat between utilities there is no target, though a given network still has a cost.
        bool hasCredit = problem.Utilities.Any(utility => PriceList.PriceOf(utility) < 0);
        return !hasCredit && UtilityTargeter.Target(alone, options, deadline).Periods[0] is { IsFeasible: true } target
            ? target.Cost
            : double.NegativeInfinity;
    }

    /// <summary>The best run that the check has seen, and whether it has been descended for cost.</summary>
    internal sealed record Rated(PeriodRun Run, bool IsDescended);
}
