using HeatIntegration.Design.Model;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Units;

/// <summary>
/// Rebalances a network after a move and weighs its deficits against exchangers, in as few steps as refusing a bad move takes.
/// </summary>
internal sealed class DeficitJudge(DesignProblem problem, HeatPlacer placer)
{
    /// <summary>Below one, since a small deficit takes a whole exchanger to mend, just as a large one does.</summary>
    private const double Concavity = 0.55;

    /// <summary>
    /// What the periods still to be judged may be hoped to lose of their penalty: this part of it, up to so many exchangers.
    /// </summary>
    private const double Hope = 0.2, MostHope = 0.5;

    /// <summary>The part of a period's deficit that a move must promise to mend, for that period to be solved at once.</summary>
    private const double LeastPromise = 0.15;

    /// <summary>A period whose deficit a move multiplies by more is solved at once.</summary>
    private const double Harmed = 1.01;

    /// <summary>A gain counts if it is this part of the deficit, or that part of the deficit that is worth an exchanger.</summary>
    private const double LeastGain = 0.03, LeastGainInExchangers = 0.2;

    private readonly int[] queue = new int[problem.Periods.Length];
    private readonly double[] befores = new double[problem.Periods.Length];
    private readonly double[] damage = new double[problem.Periods.Length];
    private OperatingPoint? spare;

    /// <summary>The deficit in one period that is as bad as one more exchanger.</summary>
    public double UnitDeficit { get; set; } = 1;

    public double PenaltyOf(double deficit) => deficit > 0 ? Math.Pow(deficit / UnitDeficit, Concavity) : 0;

    public double PenaltyOf(Candidate candidate)
    {
        double penalty = 0;
        foreach (OperatingPoint point in candidate.Points)
        {
            penalty += PenaltyOf(point.Deficit);
        }

        return penalty;
    }

    /// <summary>Whether the penalty of a changed network comes out within a limit. If not, the network is left half done.</summary>
    /// <param name="trial">The changed network, which still has its old deficits.</param>
    /// <param name="focus">The period at which the move was aimed.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="promises">By period, what the move may gain. A period to which it promises little is solved only if harmed.</param>
    /// <param name="mustGain">Whether to refuse a move that gains nothing in the focus.</param>
    public bool Accepts(Candidate trial, int focus, double limit, ReadOnlySpan<double> promises = default, bool mustGain = false)
    {
        OperatingPoint focused = trial.Points[focus];
        double before = focused.Deficit;
        var budget = new Budget { Left = limit, Pending = PenaltyOf(trial) - PenaltyOf(before) };
        Refit(trial, focused);
        double wanted = before - Math.Min(LeastGain * before, LeastGainInExchangers * UnitDeficit);
        if (!Settle(focused, ref budget) || (mustGain && focused.Deficit > wanted))
        {
            return false;
        }

        foreach (int period in RefitOthers(trial, focus, promises, ref budget))
        {
            budget.Pending -= PenaltyOf(befores[period]);
            if (!Settle(trial.Points[period], ref budget))
            {
                return false;
            }
        }

        return budget.Left >= 0;
    }

    public void Rebalance(Candidate trial, OperatingPoint point)
    {
        Refit(trial, point);
        placer.Place(point);
    }

    /// <summary>Reshares and repairs one period of a changed network.</summary>
    public void Refit(Candidate trial, OperatingPoint point)
    {
        placer.Meter.AddLooks(trial.Exchangers);
        Sharing.ApportionTouched(trial, point);
        Repair.Apply(point);
        point.IsSettled = false;
    }

    /// <summary>The same, but a period that the change does not harm keeps its shares, which steps have tuned.</summary>
    public void RefitGently(Candidate trial, OperatingPoint point)
    {
        OperatingPoint old = (spare ??= new(point.Period, point.Piping)).Become(point);
        placer.Meter.AddLooks(trial.Exchangers);
        point.Normalise();
        Repair.Apply(point);
        point.IsSettled = false;
        if (point.Deficit > Harmed * old.Deficit)
        {
            Refit(trial, point.CopyFrom(old));
        }
    }

    /// <summary>Returns the periods that need solving, the most harmed first, and charges the rest as they are.</summary>
    private Span<int> RefitOthers(Candidate trial, int focus, ReadOnlySpan<double> promises, scoped ref Budget budget)
    {
        int count = 0;
        for (int period = 0; period < trial.Points.Length; period++)
        {
            if (period == focus)
            {
                continue;
            }

            OperatingPoint point = trial.Points[period];
            double before = befores[period] = point.Deficit;
            RefitGently(trial, point);
            if (point.Deficit > Harmed * before || (before > 0 && !promises.IsEmpty && promises[period] > LeastPromise * before))
            {
                damage[count] = before - point.Deficit;
                queue[count++] = period;
            }
            else
            {
                budget.Left -= PenaltyOf(point.Deficit);
                budget.Pending -= PenaltyOf(before);
            }
        }

        damage.AsSpan(0, count).Sort(queue.AsSpan(0, count));
        return queue.AsSpan(0, count);
    }

    private bool Settle(OperatingPoint point, ref Budget budget)
    {
        double tolerable = budget.Left - Math.Max(0, budget.Pending - Math.Min(Hope * budget.Pending, MostHope));
        if (tolerable < 0)
        {
            return false;
        }

        placer.Place(point, UnitDeficit * Math.Pow(tolerable, 1 / Concavity));
        budget.Left -= PenaltyOf(point.Deficit);
        return PenaltyOf(point.Deficit) <= tolerable;
    }

    private struct Budget
    {
        /// <summary>The penalty that the periods still to be judged may have.</summary>
        public double Left;

        /// <summary>The penalty that they had before the move.</summary>
        public double Pending;
    }
}
