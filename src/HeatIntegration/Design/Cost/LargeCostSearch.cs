using HeatIntegration.Design.Model;
using HeatIntegration.Design.Neighbourhoods;
using HeatIntegration.Design.Starts;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Cost;

/// <summary>Seeks the least annual cost of a plant with too many streams to anneal at once.</summary>
/// <remarks>It designs self-sufficient groups of streams apart, and then anneals neighbourhoods that cut across them.</remarks>
internal sealed class LargeCostSearch(CostObjective objective, IProgress<SearchProgress>? progress, Deadline deadline)
{
    /// <summary>So few streams find their best network at once, and among hundreds they still pair up with little waste.</summary>
    private const int GroupSize = 4;

    private const double ShareForGrouping = 0.1;

    /// <summary>In exchangers: a neighbourhood that is annealed, and one whose loads and splits alone are polished.</summary>
    private const int AnnealedSize = 30, PolishedSize = 150;

    /// <summary>Moves for each stream of a neighbourhood: at first, and at most. They grow after each pass that gains little.</summary>
    private const double FewestMoves = 4, MostMoves = 25, Growth = 1.15, LittleGain = 5e-4;

    /// <summary>For the fewest moves. It rises with their root, as a longer cycle can recover from more.</summary>
    private const double Temperature = 0.035;

    /// <summary>It ends after so many passes that together gain less than this part of the cost.</summary>
    private const double IdlePasses = 300, LeastGain = 1e-5;

    private static readonly CostSchedule ForGroups = CostSchedule.Thorough with { FewestMoves = 15 };

    /// <summary>Improves a network that serves every period, in place.</summary>
    public void Run(Candidate whole)
    {
        var search = new NeighbourhoodSearch(whole, deadline);
        if (Enumerable.Range(0, whole.Exchangers).All(whole.HasUtility) && whole.Exchangers > 0)
        {
            int[][] groups =
                new StreamGrouper(whole.Problem, GroupSize).Run(new(whole.Problem.Options.Seed, -2), deadline.Share(ShareForGrouping));
            search.Search(groups, (start, random) => Anneal(start, ForGroups, random));
        }

        double cost = objective.CostOf(whole);
        double mark = cost;
        double moves = FewestMoves;
        for (int idle = 0; idle <= IdlePasses * whole.Problem.Options.Effort && !deadline.IsOver; idle++)
        {
            var schedule = new CostSchedule(Temperature * Math.Sqrt(moves / FewestMoves), moves, moves);
            search.Pass(AnnealedSize, (start, random) => Anneal(start, schedule, random));
            search.Pass(PolishedSize, (start, _) => RefinedIfCheaper(start, start));

            double before = cost;
            cost = objective.CostOf(whole);
            moves = before - cost < LittleGain * Math.Abs(cost) ? Math.Min(MostMoves, Growth * moves) : moves;
            if (mark - cost > LeastGain * Math.Abs(cost))
            {
                mark = cost;
                idle = 0;
                progress?.Report(new("annual cost", cost, null, deadline.Elapsed));
            }
        }
    }

    private Candidate? Anneal(Candidate start, CostSchedule schedule, RandomSource random)
    {
        var chain = new CostChain([start], objective, schedule, random, deadline);
        using PhaseTimers.Lap lap = chain.Meter.Time(Phase.Search);
        while (!chain.HasCooled && !deadline.IsOver)
        {
            chain.Advance();
        }

        return chain.Best is { } best ? RefinedIfCheaper(best, start) : null;
    }

    private Candidate? RefinedIfCheaper(Candidate found, Candidate start)
    {
        Candidate answer = new CostPolisher(start.Problem, objective, deadline).Refined(found);
        return objective.CostOf(answer) < objective.CostOf(start) ? answer : null;
    }
}
