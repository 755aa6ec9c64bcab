using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>Rates periods one at a time: first quickly, then closely, then in depth. Not thread-safe.</summary>
internal sealed class PeriodRater(StandingNetwork network, PeriodMap map, SearchOptions options, Faults faults, Deadline deadline)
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
    /// <summary>The operable periods of this stretch, and how each runs.</summary>
    private readonly List<int> solved = [];
    private readonly List<OperatingPoint> points = [];

    /// <summary>Starts a new stretch of periods, which owes nothing to those before.</summary>
    public void Forget()
    {
        solved.Clear();
        points.Clear();
    }

    /// <summary>
    /// Takes what the network holds for the period if that works, or descends from it or from how the nearest period ran.
    /// </summary>
    /// <returns>Null if time ran out with nothing to say.</returns>
    public Rated? Begin(int index)
    {
        Period listed = network.Problem.Periods[index];
        var period = new StandingPeriod(network, listed);
        OperatingPoint? carried = StartingPoints.Carried(period, listed.Name);
        if (carried is not null && PeriodRun.Check(period, Stated(listed), []) is { IsOperable: true } run)
        {
            Remember(index, carried);
            return new(run, IsDescended: false);
        }

        Goal goal = network.Piping.Exchangers > ManyExchangers ? Goal.Operable : Goal.LeastCost;
        var search = new PeriodSearch(period, goal, program, deadline);
        bool isQuick = carried is null && solved.Count > 0;
        OperatingPoint best = (isQuick ? search.Near(points[map.Nearest(index, solved)]) : search.From(carried)).Best;
        if (best.IsServed || solved.Count == 0)
        {
            Remember(index, best);
        }

        return deadline.IsOver && !best.IsServed ? null : new(PeriodRun.Of(search, faults, deadline), !isQuick && goal == Goal.LeastCost);
    }

    /// <summary>Descends to the end from a first answer.</summary>
    public Rated Descend(Rated begun)
    {
        if (begun.IsDescended)
        {
            return begun;
        }

        var period = new StandingPeriod(network, begun.Run.Period);
        if (begun.Run.IsOperable && begun.Run.Cost <= LeastCost(period.Period) + (Tolerance.Balance * period.CostUnit))
        {
            return new(begun.Run with { IsProven = true }, IsDescended: true);
        }

        var search = new PeriodSearch(period, Goal.LeastCost, program, deadline);
        return new(Better(begun.Run, search.From(StartingPoints.At(period, begun.Run.Settings))), IsDescended: true);
    }

    /// <summary>Looks for a cheaper way, or for any way where there was none, and for a proof.</summary>
    public Rated Finish(Rated begun)
    {
        if (begun.Run.IsProven)
        {
            return begun;
        }

        var period = new StandingPeriod(network, begun.Run.Period);
        var least = new Lazy<double>(() => LeastCost(period.Period));
        var search = new PeriodSearch(period, Goal.LeastCost, program, deadline);
        OperatingPoint start = search.Offer(StartingPoints.At(period, begun.Run.Settings));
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

    private Settings Stated(Period period) => new(network.Given.LoadsIn(period.Name), network.Given.SharesIn(period.Name));

    private void Remember(int index, OperatingPoint point)
    {
        solved.Add(index);
        points.Add(point);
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
        bool hasCredit = problem.UtilitiesIn(period).Any(utility => PriceList.PriceOf(utility) < 0);
        return !hasCredit && UtilityTargeter.Target(alone, options, deadline).Periods[0] is { IsFeasible: true } target
            ? target.Cost
            : double.NegativeInfinity;
    }

    /// <summary>The best run that the check has seen, and whether it has been descended for cost.</summary>
    internal sealed record Rated(PeriodRun Run, bool IsDescended);
}
