using HeatIntegration.Design.Model;
using HeatIntegration.Design.Units;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;

namespace HeatIntegration.Design.Cost;

/// <summary>The least annual cost, with the utilities free.</summary>
/// <param name="brief">The brief.</param>
/// <param name="objective">The prices.</param>
/// <param name="progress">Told each lower cost.</param>
internal sealed class LeastCost(DesignBrief brief, CostObjective objective, IProgress<SearchProgress>? progress) : IObjective
{
    /// <summary>Kelvin. Kept even where the problem allows less, so that every area is finite.</summary>
    private const double LeastApproach = 0.01;

    /// <summary>What a typical stream's heat at the dearest price weighs in running a period, against one for not placing it.</summary>
    private const double UtilityWeight = 1e-3;

    /// <summary>Doubling every area weighs so many times all the streams' heat at that price, so area grows only where it must.</summary>
    private const double GrowthWeight = 3;

    /// <summary>Where the search starts, besides from heaters and coolers alone: a network for the same periods.</summary>
    public Func<PeriodGoal[], Deadline, Candidate?> StartFor { get; init; } = (_, _) => null;

    public bool WeighsPeriods => true;

    private bool NeedsAreas => brief.Table.Options.Objective == Networks.DesignObjective.Cost;

    public DesignProblem ProblemOf(IEnumerable<PeriodGoal> goals) =>
        brief.Table.For(goals.Select(goal => goal with { IsFree = true }), NeedsAreas ? LeastApproach : 0);

    public IReadOnlyList<Candidate> Search(PeriodGoal[] goals, Deadline deadline) =>
        new CostSearch(ProblemOf(goals), objective, progress, deadline).Run(StartFor(goals, deadline));

    public IReadOnlyList<Candidate> Resume(Candidate start, Deadline deadline) =>
        new CostSearch(start.Problem, objective, progress, deadline).Resume(start);

    public Candidate? Mend(Candidate candidate, bool isNearlyRight, Deadline deadline)
    {
        var polisher = new CostPolisher(candidate.Problem, objective, deadline);
        var moves = new CostMoves(candidate.Problem, objective, polisher, new(brief.Table.Options.Seed, 0));
        Candidate? served = moves.TryServe(candidate) ? candidate : Mender.Mend(candidate, deadline);
        if (served is not null)
        {
            polisher.Refine(served);
        }

        return served;
    }

    /// <summary>Least utility within the design's areas. What it loses is the capital of any area that the period adds.</summary>
    public Func<OperatingPoint, double> OperatorFor(Candidate design, Deadline deadline)
    {
        double[] areas = [.. Enumerable.Range(0, design.Exchangers).Select(exchanger => AreaOf(design, exchanger))];
        double areaPrice =
            GrowthWeight * UtilityWeight * design.Piping.Streams / (Domain.Tolerance.Rounding + areas.Where(double.IsFinite).Sum());
        var placer = new HeatPlacer(deadline) { Resolution = 0 };
        return point =>
        {
            double bill = point.Period.MeanDuty * point.Period.Metered.Max(goal => Math.Abs(goal.Price));
            Goal goal = Goal.LeastCostWithGrowth(bill > 0 ? UtilityWeight / bill : 0, areaPrice);
            point.CopyFrom(new Descent(point.Period, point.Piping, areas, goal, placer.Program, deadline).Run(point));
            placer.Place(point);
            return areas.Index().Where(area => double.IsFinite(area.Item)).Sum(area => AddedCapital(point, area.Index, area.Item));
        };
    }

    public double ScoreOf(Candidate candidate) => objective.CostOf(candidate);

    private double AreaOf(Candidate design, int exchanger) =>
        objective.Law.PricesArea ? CostObjective.InstalledArea(design, exchanger, double.PositiveInfinity) : double.PositiveInfinity;

    private double AddedCapital(OperatingPoint point, int exchanger, double area) =>
        objective.Law.CostOf(Math.Max(area, CostObjective.AreaOf(point, exchanger))) - objective.Law.CostOf(area);
}
