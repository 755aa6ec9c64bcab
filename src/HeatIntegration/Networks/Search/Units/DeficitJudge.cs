namespace HeatIntegration.Networks.Search;

/// <summary>Rebalances a network after a move and weighs its deficits against units, with as few LPs as it takes to refuse a bad move.</summary>
internal sealed class DeficitJudge(Plant plant, LoadBalancer balancer)
{
    /// <summary>Below one, since a small deficit takes a whole unit to mend, just as a large one does.</summary>
    private const double Concavity = 0.55;

    /// <summary>What the periods still to be judged may be hoped to lose of their penalty: this part of it, up to so many units.</summary>
    private const double Hope = 0.2, MostHope = 0.5;

    /// <summary>The part of a period's deficit that a move must promise to mend, for that period to be solved at once.</summary>
    private const double LeastPromise = 0.15;

    private readonly int[] queue = new int[plant.Periods.Length];
    private readonly double[] befores = new double[plant.Periods.Length];
    private readonly double[] damage = new double[plant.Periods.Length];

    /// <summary>The deficit in one period that is as bad as one more unit.</summary>
    public double UnitDeficit { get; set; } = 1;

    public double PenaltyOf(Candidate candidate)
    {
        double penalty = 0;
        foreach (Operation operation in candidate.Operations)
        {
            penalty += PenaltyOf(operation.Deficit);
        }

        return penalty;
    }

    /// <summary>Whether the penalty of a changed network comes out within a limit. If not, the network is left half done.</summary>
    /// <param name="trial">The changed network, which still has its old deficits.</param>
    /// <param name="focus">The period at which the move was aimed.</param>
    /// <param name="limit">The limit.</param>
    /// <param name="promises">By period, what the move may gain. A period to which it promises little is solved only if it is harmed.</param>
    /// <param name="mustGain">Whether to refuse a move that gains nothing in the focus.</param>
    public bool Accepts(Candidate trial, int focus, double limit, ReadOnlySpan<double> promises = default, bool mustGain = false)
    {
        Operation[] operations = trial.Operations;
        double before = operations[focus].Deficit, pending = PenaltyOf(trial) - PenaltyOf(before);
        Refit(trial, operations[focus]);
        if (!Settle(trial, operations[focus], ref limit, pending) || (mustGain && operations[focus].Deficit > before - Math.Min(0.03 * before, 0.2 * UnitDeficit)))
        {
            return false;
        }

        int count = 0;
        for (int period = 0; period < operations.Length; period++)
        {
            if (period != focus)
            {
                before = operations[period].Deficit;
                Refit(trial, operations[period]);
                if (operations[period].Deficit > 1.01 * before || (!promises.IsEmpty && promises[period] > LeastPromise * before && before > 0))
                {
                    (queue[count], damage[count], befores[period]) = (period, before - operations[period].Deficit, before);
                    count++;
                }
                else
                {
                    (limit, pending) = (limit - PenaltyOf(operations[period].Deficit), pending - PenaltyOf(before));
                }
            }
        }

        damage.AsSpan(0, count).Sort(queue.AsSpan(0, count));
        foreach (int period in queue.AsSpan(0, count))
        {
            pending -= PenaltyOf(befores[period]);
            if (!Settle(trial, operations[period], ref limit, pending))
            {
                return false;
            }
        }

        return limit >= 0;
    }

    public void Rebalance(Candidate trial, Operation operation)
    {
        Refit(trial, operation);
        balancer.Balance(operation, trial.Manners);
    }

    /// <summary>Reshares and repairs one period of a changed network.</summary>
    public void Refit(Candidate trial, Operation operation)
    {
        balancer.Program.Charge(trial.Units);
        Sharing.ApportionTouched(operation, trial.Manners);
        Repair.Apply(operation, trial.Manners);
        operation.IsSettled = false;
    }

    public double PenaltyOf(double deficit) => deficit > 0 ? Math.Pow(deficit / UnitDeficit, Concavity) : 0;

    private bool Settle(Candidate trial, Operation operation, ref double limit, double pending)
    {
        double tolerable = limit - Math.Max(0, pending - Math.Min(Hope * pending, MostHope));
        if (tolerable < 0)
        {
            return false;
        }

        balancer.Balance(operation, trial.Manners, UnitDeficit * Math.Pow(tolerable, 1 / Concavity));
        limit -= PenaltyOf(operation.Deficit);
        return PenaltyOf(operation.Deficit) <= tolerable;
    }
}
