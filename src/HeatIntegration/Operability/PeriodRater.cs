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

    private readonly ScaledProgram program = new(deadline);
    private readonly string[] borrowed = [.. layout.Given.Exchangers.SelectMany(exchanger => exchanger.Loads.Keys).Distinct().Take(MostBorrowed)];

    /// <summary>Descends from what the network holds for the period, or from how a like period ran. Null if time ran out with nothing to say.</summary>
    public Rated? Begin(Period period, OperatingPoint? neighbour)
    {
        var model = new PeriodModel(problem, layout, period);
        OperatingPoint? carried = Starts.Carried(model, period.Name);
        PeriodRun? stated = carried is null || model.Unpiped.Length > 0 ? null : PeriodRun.Check(model, layout.Given.LoadsIn(period.Name), layout.Given.SharesIn(period.Name), []);
        PeriodSearch search = new PeriodSearch(model, Goal.LeastCost, program, deadline).From(carried, neighbour);
        return deadline.IsOver && !search.Best.IsOperable && stated is not { IsOperable: true } ? null : new(search.Best, Better(stated, search));
    }

    /// <summary>Looks for a cheaper way, or for any way where there was none, and for a proof.</summary>
    public Rated Finish(Rated begun)
    {
        Period period = begun.Run.Period;
        var search = new PeriodSearch(new(problem, layout, period), Goal.LeastCost, program, deadline);
        if (!search.Offer(begun.Point).IsOperable && !search.Model.IsConvex)
        {
            search.From(borrowed.Where(name => name != period.Name).Select(name => Starts.Carried(search.Model, name)));
        }

        search.Deepen(options.Seed, () => LeastCost(period));
        if (search.IsNearMiss)
        {
            PeriodSearch lenient = new PeriodSearch(new(problem, layout, period, isLenient: true), Goal.LeastCost, program, deadline).From(search.Best);
            search = lenient.Best.IsOperable ? lenient.Deepen(options.Seed, () => LeastCost(period)) : search;
        }

        bool isUnchanged = search.Best.IsOperable && begun.Point.IsOperable && begun.Run.IsOperable && search.Best.Cost > begun.Point.Cost - Tolerance.Placed;
        return isUnchanged ? begun with { Run = begun.Run with { IsProven = search.IsProven } } : new(search.Best, Better(begun.Run, search));
    }

    /// <summary>A run that is known to work is given up only for one that works and costs less.</summary>
    private static PeriodRun Better(PeriodRun? known, PeriodSearch search)
    {
        PeriodRun found = PeriodRun.Of(search);
        return known is { IsOperable: true } && !(found.IsOperable && found.Cost < known.Cost - (Tolerance.Placed * search.Model.CostUnit))
            ? known with { IsProven = found is { IsOperable: true, IsProven: true } }
            : found;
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

    /// <summary>The search's best point, and the best run that the check has seen.</summary>
    internal sealed record Rated(OperatingPoint Point, PeriodRun Run);
}
