using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operability.Search;
using HeatIntegration.Targeting;

namespace HeatIntegration.Operability;

/// <summary>Rates periods one at a time: first quickly, then in depth. Not thread-safe.</summary>
internal sealed class PeriodRater(Problem problem, Layout layout, SearchOptions options, Deadline deadline)
{
    /// <summary>How many of the periods that the network holds loads for are tried as starts for another.</summary>
    private const int MostBorrowed = 3;

    /// <summary>With more, least cost takes long enough that every period should first have some way to run.</summary>
    private const int ManyExchangers = 50;

    private readonly ScaledProgram program = new(deadline);
    private readonly string[] borrowed = [.. layout.Given.Exchangers.SelectMany(exchanger => exchanger.Loads.Keys).Distinct().Take(MostBorrowed)];

    /// <summary>Takes what the network holds for the period if that works, or descends from it or from how a like period ran. Null if time ran out with nothing to say.</summary>
    public Rated? Begin(Period period, OperatingPoint? neighbour)
    {
        var model = new PeriodModel(problem, layout, period);
        OperatingPoint? carried = Starts.Carried(model, period.Name);
        if (carried is not null && model.Unpiped.Length == 0
            && PeriodRun.Check(model, layout.Given.LoadsIn(period.Name), layout.Given.SharesIn(period.Name), []) is { IsOperable: true } stated)
        {
            return new(carried, stated, IsDescended: false);
        }

        Goal goal = model.Couplings.Length > ManyExchangers ? Goal.Operable : Goal.LeastCost;
        PeriodSearch search = new PeriodSearch(model, goal, program, deadline).From(carried, neighbour);
        return deadline.IsOver && !search.Best.IsOperable ? null : new(search.Best, PeriodRun.Of(search), IsDescended: goal == Goal.LeastCost);
    }

    /// <summary>Looks for a cheaper way, or for any way where there was none, and for a proof.</summary>
    public Rated Finish(Rated begun)
    {
        Period period = begun.Run.Period;
        var least = new Lazy<double>(() => LeastCost(period));
        var search = new PeriodSearch(new(problem, layout, period), Goal.LeastCost, program, deadline);
        if (!begun.IsDescended && begun.Run.IsOperable && begun.Run.Cost <= least.Value + (Tolerance.Balance * search.Model.CostUnit))
        {
            return begun with { Run = begun.Run with { IsProven = true } };
        }

        OperatingPoint start = begun.IsDescended ? search.Offer(begun.Point) : search.From(begun.Point).Best;
        if (!start.IsOperable && !search.Model.IsConvex)
        {
            search.From(borrowed.Where(name => name != period.Name).Select(name => Starts.Carried(search.Model, name)));
        }

        search.Deepen(options.Seed, least);
        if (search.IsNearMiss)
        {
            PeriodSearch lenient = new PeriodSearch(new(problem, layout, period, isLenient: true), Goal.LeastCost, program, deadline).From(search.Best);
            search = lenient.Best.IsOperable ? lenient.Deepen(options.Seed, least) : search;
        }

        return begun with { Run = Better(begun.Run, search) };
    }

    /// <summary>A run that is known to work is given up only for one that works and costs less.</summary>
    private static PeriodRun Better(PeriodRun known, PeriodSearch search)
    {
        bool isCheaper = search.Best.IsOperable && (search.Model.CostUnit == 0 || (search.Best.Cost + Tolerance.Placed) * search.Model.CostUnit < known.Cost);
        if (known.IsOperable && !isCheaper)
        {
            return known with { IsProven = search is { Best.IsOperable: true, IsProven: true } };
        }

        PeriodRun found = PeriodRun.Of(search);
        return known.IsOperable && !(found.IsOperable && found.Cost <= known.Cost) ? known : found;
    }

    /// <summary>The utility target at the approach that exchangers must keep.</summary>
    private double LeastCost(Period period)
    {
        Problem alone = problem.WithPeriods([new Period(period.Name, period.Streams)]);
        if (problem.ExchangerApproach is { } approach)
        {
            if (period.Streams.Any(stream => stream.ApproachContribution is not null) || problem.Utilities.Any(utility => utility.ApproachContribution is not null))
            {
                return double.NegativeInfinity;
            }

            alone = alone.WithMinApproach(approach);
        }

        // Where prices pay for passing heat between utilities there is no target, though a given network still has a cost.
        return problem.Utilities.All(utility => utility.Cost >= 0) && UtilityTargeter.Target(alone, options, deadline).Periods[0] is { IsFeasible: true } target
            ? target.Cost
            : double.NegativeInfinity;
    }

    /// <summary>A point to search on from, the best run that the check has seen, and whether the point has been descended for cost.</summary>
    internal sealed record Rated(OperatingPoint Point, PeriodRun Run, bool IsDescended);
}
