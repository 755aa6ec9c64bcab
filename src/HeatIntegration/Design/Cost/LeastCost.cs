using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Design.Units;
using HeatIntegration.Execution;
using HeatIntegration.Operation;
using HeatIntegration.Operation.Standing;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Cost;

/// <summary>The least annual cost, with the utilities free.</summary>
/// <param name="brief">The brief.</param>
/// <param name="objective">The prices.</param>
/// <param name="progress">Told each lower cost.</param>
internal class LeastCost(DesignBrief brief, CostObjective objective, IProgress<SearchProgress>? progress) : IObjective
{
    /// <summary>Kelvin. Kept even where the problem allows less, so that every area is finite.</summary>
    private const double LeastApproach = 0.01;

    /// <summary>What a typical stream's heat at the dearest price weighs in running a period, against one for not placing it.</summary>
    private const double UtilityWeight = 1e-3;

    /// <summary>Doubling every area weighs so many times all the streams' heat at that price, so area grows only where it must.</summary>
    private const double GrowthWeight = 3;

    /// <summary>Where the search starts, besides from heaters and coolers alone: a network for the same periods.</summary>
    public Func<DesignProblem, PeriodGoal[], Deadline, Candidate?> StartFor { get; init; } = (_, _, _) => null;

    public bool WeighsPeriods => true;

    protected DesignBrief Brief => brief;

    private bool NeedsAreas => objective.IsTrue || !brief.Table.Problem.ExchangerTypes.IsEmpty;

    public DesignProblem ProblemOf(IEnumerable<PeriodGoal> goals) =>
        brief.Table.For(goals.Select(goal => goal with { IsFree = true }), NeedsAreas ? LeastApproach : 0);

    public virtual IReadOnlyList<Candidate> Search(PeriodGoal[] goals, Deadline deadline)
    {
        DesignProblem problem = ProblemOf(goals);
        return SearchOn(problem, deadline).Run(StartFor(problem, goals, deadline));
    }

    public IReadOnlyList<Candidate> Resume(Candidate start, Deadline deadline) =>
        SearchOn(start.Problem, deadline).Resume(start);

    public Candidate? Mend(Candidate candidate, bool isNearlyRight, Deadline deadline)
    {
        var polisher = new CostPolisher(candidate.Problem, objective, deadline);
        var moves = objective.MovesFor(candidate.Problem, polisher, new(brief.Table.Options.Seed, 0));
        Candidate? served = moves.TryStart(candidate) ? candidate : Mender.Mend(candidate, deadline);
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

            // An exchanger that is already built may not have been free to grow.
            Repair.Apply(point);
            placer.Place(point);
            return point.IsServed ? areas.Select((area, exchanger) => AddedCapital(design, exchanger, area, point)).Sum() : 0;
        };
    }

    public virtual Candidate? LastResort(DesignProblem all) => BareNetwork.Build(all);

    public double ScoreOf(Candidate candidate) => objective.CostOf(candidate);

    protected CostSearch SearchOn(DesignProblem problem, Deadline deadline) => new(problem, objective, progress, deadline);

    private static double NeededBy(OperatingPoint point, int exchanger) => Area.Needed(point.ExchangeOf(exchanger), point.Loads[exchanger]);

    /// <summary>What is installed, or else what the design's periods need in counter-current flow. Infinite where area is free.</summary>
    private double AreaOf(Candidate design, int exchanger)
    {
        double needed = design.Points.Max(point => NeededBy(point, exchanger));
        return design.Piping.FittingOf(exchanger)?.Equipment.Area is { } installed ? Math.Max(installed, needed)
            : objective.LawOf(design.TypeOf(exchanger)).PricesArea ? needed
            : double.PositiveInfinity;
    }

    private double AddedCapital(Candidate design, int exchanger, double area, OperatingPoint point)
    {
        double CapitalFor(ReadOnlySpan<OperatingPoint> points) =>
            objective.SizeOf(design, exchanger, points, double.PositiveInfinity).Capital;
        bool mayCostMore = design.TypeOf(exchanger) is not null || design.Problem.HasLimits || NeededBy(point, exchanger) > area;
        return mayCostMore ? CapitalFor([.. design.Points, point]) - CapitalFor(design.Points) : 0;
    }
}
