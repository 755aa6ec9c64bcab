using HeatIntegration.Domain;
using HeatIntegration.Execution;

namespace HeatIntegration.Operability.Search;

/// <summary>Looks for the best way to run a network in one period, and keeps the best that it has seen. Not thread-safe.</summary>
internal sealed class PeriodSearch
{
    private const int RestartsIfOperable = 2, RestartsIfNot = 8, MostIdled = 4;

    private readonly Goal goal;
    private readonly ScaledProgram program;
    private readonly Deadline deadline;
    private readonly Descent toGoal;
    private readonly Descent toOperable;

    public PeriodSearch(PeriodModel model, Goal goal, ScaledProgram program, Deadline deadline)
    {
        (Model, this.goal, this.program, this.deadline) = (model, goal, program, deadline);
        toGoal = new(new(model, goal), program, deadline);
        toOperable = goal == Goal.Operable ? toGoal : new(new(model, Goal.Operable), program, deadline);
        Best = toGoal.Sheet.Settle(Starts.Cold(model));
    }

    public PeriodModel Model { get; }

    public OperatingPoint Best { get; private set; }

    /// <summary>Whether no point is cheaper than an operable <see cref="Best"/>, or else whether none is operable.</summary>
    public bool IsProven { get; private set; }

    /// <summary>Whether the best misses by so little that rounded figures may be to blame.</summary>
    public bool IsNearMiss => !Best.IsOperable && Best.TotalMiss < 10 * Tolerance.Area;

    /// <summary>Descends from each start in turn, then from no loads, until one gives an operable point.</summary>
    public PeriodSearch From(params IEnumerable<OperatingPoint?> starts)
    {
        foreach (OperatingPoint start in starts.OfType<OperatingPoint>().Append(Best.Unloaded()))
        {
            if (Offer(Improve(start)).IsOperable)
            {
                break;
            }
        }

        return this;
    }

    /// <summary>Takes a point as it is, if it is the best so far, and returns the best.</summary>
    public OperatingPoint Offer(OperatingPoint point)
    {
        point = toGoal.Sheet.Settle(point.Copy());
        return Best = point.Beats(Best) ? point : Best;
    }

    /// <summary>Searches other idle exchangers and other splits, until there is a proof or a fixed effort is spent.</summary>
    /// <param name="seed">Seeds the splits.</param>
    /// <param name="leastCost">An annual cost that no network can beat.</param>
    public PeriodSearch Deepen(int seed, Lazy<double>? leastCost = null)
    {
        bool IsBeyondBettering() => Best.IsOperable && (goal == Goal.Operable || (!Model.IsConvex && (Best.Cost - Tolerance.Balance) * Model.CostUnit <= leastCost?.Value));
        IsProven = IsBeyondBettering() || Branch();
        using IEnumerator<OperatingPoint> others = OtherPoints(seed).GetEnumerator();
        (bool wasOperable, long lastWork) = (Best.IsOperable, program.Work + ScaledProgram.FixedEffort);
        while (!(IsProven |= IsBeyondBettering()) && program.Work < lastWork && !deadline.IsOver && others.MoveNext())
        {
            Offer(others.Current);
        }

        IsProven = IsProven || (!wasOperable && Best.IsOperable && Branch());
        return this;
    }

    /// <summary>The streams that the best point leaves short, each with what holds it back.</summary>
    public IEnumerable<Miss> Misses() => Best.IsOperable ? [] : new MissExplainer(toOperable, Best, !deadline.IsOver).Explain();

    /// <summary>The exchangers whose inlets are too close to work at the best point.</summary>
    public int[] Shut()
    {
        toGoal.Sheet.Trace(Best);
        return [.. Enumerable.Range(0, Best.Loads.Length).Where(exchanger => Model.Couplings[exchanger] is null || !toGoal.Sheet.CapacityOf(exchanger, Best).IsOpen)];
    }

    private bool Branch()
    {
        if (!Best.IsOperable && Branch(Goal.Operable) is var isProven && !Best.IsOperable)
        {
            return isProven;
        }

        return goal == Goal.Operable || Branch(goal);
    }

    private bool Branch(Goal sought) => new IdleSearch(Model, sought, program, deadline, Best, Realise).Run();

    private OperatingPoint Realise(OperatingPoint relaxed, int[] idle) =>
        Offer(Improve(toGoal.Without(idle, Model.IsConvex ? relaxed : Starts.SplitFor(Model, relaxed.Loads))));

    private IEnumerable<OperatingPoint> OtherPoints(int seed)
    {
        yield return Improve(Starts.Cold(Model));
        IEnumerable<int> inTheWay = toGoal.BindingAt(Best)
            .Where(binding => binding.Limit is not (Capacity.HotCurveEnd or Capacity.ColdCurveEnd))
            .OrderByDescending(binding => binding.Worth).Select(binding => binding.Exchanger).Distinct();
        foreach (int exchanger in inTheWay.Take(Best.IsOperable ? MostIdled / 2 : MostIdled))
        {
            yield return Improve(toGoal.Without([exchanger], Best));
        }

        var random = new FastRandom(seed);
        for (int restart = 0; Model.HasFreeFlows && restart < (Best.IsOperable ? RestartsIfOperable : RestartsIfNot); restart++)
        {
            yield return Improve(Starts.Random(Model, ref random));
        }
    }

    /// <summary>Where the last kW is dearer than the weight on a miss, only a descent that ignores cost will place it.</summary>
    private OperatingPoint Improve(OperatingPoint start)
    {
        OperatingPoint point = toGoal.Run(start);
        return point.IsOperable || goal == Goal.Operable || toOperable.Run(point) is not { IsOperable: true } operable ? point : toGoal.Run(operable);
    }
}
