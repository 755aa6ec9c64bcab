using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Operation.Steps;
using HeatIntegration.Thermal;

namespace HeatIntegration.Operation.Standing;

/// <summary>Looks for the best way to run a standing network in one period, and keeps the best that it has seen. Not thread-safe.</summary>
internal sealed class PeriodSearch
{
    /// <summary>The work that it may spend on one hope.</summary>
    public const long FixedEffort = WorkMeter.Second * 3 / 4;

    /// <summary>Starts from random splits, where the best is operable and where it is not.</summary>
    private const int RestartsIfOperable = 2, RestartsIfNot = 8;

    /// <summary>How many of the exchangers that hold a miss back are tried idle; half as many for a point that is operable.</summary>
    private const int MostIdled = 4;

    private readonly Goal goal;
    private readonly StepProgram program;
    private readonly Deadline deadline;
    private readonly Descent toGoal;
    private Descent? toOperable;
    private OperatingPoint? best;

    public PeriodSearch(StandingPeriod period, Goal goal, StepProgram program, Deadline deadline)
    {
        Period = period;
        this.goal = goal;
        this.program = program;
        this.deadline = deadline;
        toGoal = new(period, goal, program, deadline);
    }

    public StandingPeriod Period { get; }

    public OperatingPoint Best => best ??= toGoal.Settled(StartingPoints.Cold(Period));

    /// <summary>Whether no point is cheaper than an operable <see cref="Best"/>, or else whether none is operable.</summary>
    public bool IsProven { get; private set; }

    /// <summary>Whether the best misses by so little that rounded figures may be to blame.</summary>
    public bool IsNearMiss => !Best.IsServed && Best.Shortfall < 10 * Tolerance.Area * StandingPeriod.MissWeight;

    private Descent ToOperable => toOperable ??= goal == Goal.Operable ? toGoal : new(Period, Goal.Operable, program, deadline);

    /// <summary>Descends from each start in turn, then from no loads, until one gives an operable point.</summary>
    public PeriodSearch From(params IEnumerable<OperatingPoint?> starts)
    {
        OperatingPoint? earlier = best;
        if (!starts.OfType<OperatingPoint>().Any(start => Keep(Improve(start)).IsServed))
        {
            Keep(Improve(earlier is null ? StartingPoints.Cold(Period) : StartingPoints.Unloaded(Period, earlier)));
        }

        return this;
    }

    /// <summary>A first answer, in a few steps from how a like period runs.</summary>
    public PeriodSearch Near(OperatingPoint like)
    {
        Keep(new Descent(Period, goal, program, deadline) { IsQuick = true }.Run(StartingPoints.Like(Period, like)));
        return this;
    }

    /// <summary>Takes a point as it is, if it is the best so far, and returns the best.</summary>
    public OperatingPoint Offer(OperatingPoint point) => Keep(toGoal.Settled(point));

    /// <summary>Searches other idle exchangers and other splits, until there is a proof or a fixed effort is spent.</summary>
    /// <param name="seed">Seeds the splits.</param>
    /// <param name="leastCost">An annual cost that no network can beat.</param>
    public PeriodSearch Deepen(int seed, Lazy<double>? leastCost = null)
    {
        IsProven = IsBeyondBettering(leastCost) || Branch();
        bool wasOperable = Best.IsServed;
        long lastWork = program.Meter.Work + FixedEffort;
        using IEnumerator<OperatingPoint> others = OtherPoints(seed).GetEnumerator();
        while (!(IsProven |= IsBeyondBettering(leastCost)) && program.Meter.Work < lastWork && !deadline.IsOver && others.MoveNext())
        {
            Keep(others.Current);
        }

        IsProven = IsProven || (!wasOperable && Best.IsServed && Branch());
        return this;
    }

    /// <summary>The limits that keep the best point from placing more heat.</summary>
    public BindingLimit[] Obstacles() => ToOperable.BindingAt(Best);

    /// <summary>Descends to a real point from a relaxed one and the exchangers that it holds idle.</summary>
    public void Realise(OperatingPoint relaxed, int[] idle)
    {
        OperatingPoint start = StartingPoints.SplitFor(Period, relaxed.Loads);
        if (Period.IsConvex)
        {
            relaxed.Loads.CopyTo(start.Loads);
        }

        Keep(Improve(toGoal.Without(idle, start)));
    }

    private OperatingPoint Keep(OperatingPoint settled) => best = best is null || goal.Prefers(settled, best) ? settled : best;

    private bool IsBeyondBettering(Lazy<double>? leastCost) => Best.IsServed
        && (goal == Goal.Operable || (!Period.IsConvex && (goal.CostOf(Best) - Tolerance.Balance) * Period.CostUnit <= leastCost?.Value));

    private bool Branch()
    {
        if (!Best.IsServed && Branch(Goal.Operable) is var isProven && !Best.IsServed)
        {
            return isProven;
        }

        return goal == Goal.Operable || Branch(goal);
    }

    private bool Branch(Goal sought) => new IdleSearch(this, sought, program, deadline).Run();

    private IEnumerable<OperatingPoint> OtherPoints(int seed)
    {
        yield return Improve(StartingPoints.Cold(Period));

        IEnumerable<int> inTheWay = toGoal.BindingAt(Best)
            .Where(binding => binding.Cause is LimitCause.Approach or LimitCause.Area)
            .OrderByDescending(binding => binding.Worth)
            .Select(binding => binding.Exchanger)
            .Distinct();
        foreach (int exchanger in inTheWay.Take(Best.IsServed ? MostIdled / 2 : MostIdled))
        {
            yield return Improve(toGoal.Without([exchanger], Best));
        }

        var random = new RandomSource(seed, 0);
        for (int restart = 0; Period.HasFreeFlows && restart < (Best.IsServed ? RestartsIfOperable : RestartsIfNot); restart++)
        {
            yield return Improve(StartingPoints.Random(Period, random));
        }
    }

    /// <summary>Where the last kW is dearer than the weight on a miss, only a descent that ignores cost will place it.</summary>
    private OperatingPoint Improve(OperatingPoint start)
    {
        OperatingPoint point = toGoal.Run(start);
        bool isFinal = point.IsServed || goal == Goal.Operable;
        return !isFinal && ToOperable.Run(point) is { IsServed: true } operable ? toGoal.Run(operable) : point;
    }
}
