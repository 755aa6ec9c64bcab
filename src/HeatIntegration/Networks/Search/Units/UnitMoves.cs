using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Holds a chain's network, and makes the moves that lower its energy: its units plus the penalty on its deficits.</summary>
internal sealed class UnitMoves
{
    /// <summary>In units. Growth that gains less in its period is not worth pruning.</summary>
    private const double LeastGrowthGain = 0.4;

    private readonly Dice dice;
    private readonly Deadline deadline;
    private readonly LoadBalancer balancer;
    private readonly DeficitJudge judge;
    private readonly Repiper repiper;
    private readonly UnitChooser chooser;
    private Candidate trial;
    private Candidate spare;
    private int focus;
    private double mostEnergy;
    private double mostWeight;

    public UnitMoves(Plant plant, Dice dice, Deadline deadline)
    {
        (this.dice, this.deadline, balancer) = (dice, deadline, new(deadline));
        (judge, repiper, chooser) = (new(plant, balancer), new(plant, dice), new(plant, dice, Appraise));
        (Current, trial, spare) = (new(plant), new(plant), new(plant));
    }

    public Candidate Current { get; private set; }

    public StepProgram Program => balancer.Program;

    /// <summary>Takes a network whose loads need not keep their approaches.</summary>
    public void Restart(Candidate start)
    {
        foreach (Operation operation in Current.CopyFrom(start).Operations)
        {
            judge.Rebalance(Current, operation);
        }

        Current.DropIdleUnits();
    }

    /// <summary>Draws a period by its deficit, for the next move to aim at, and brings its loads and prices up to date.</summary>
    /// <param name="unitDeficit">The deficit that is as bad as one more unit.</param>
    /// <param name="mendsAnything">Whether to lower that until the period's deficit is worth mending.</param>
    public void Aim(double unitDeficit, bool mendsAnything)
    {
        (focus, double total) = (dice.Next(Current.Operations.Length), 0);
        for (int period = 0; period < Current.Operations.Length; period++)
        {
            double weight = Math.Sqrt(Current.Operations[period].Deficit);
            total += weight;
            focus = weight > 0 && dice.NextDouble() * total < weight ? period : focus;
        }

        Operation operation = Current.Operations[focus];
        judge.UnitDeficit = mendsAnything && operation.Deficit > 0 ? Math.Min(unitDeficit, operation.Deficit / 3) : unitDeficit;
        balancer.Resolution = judge.UnitDeficit / 10;
        if (!operation.IsSettled)
        {
            balancer.Balance(operation, Current.Manners);
            Current.DropIdleUnits();
        }
    }

    /// <summary>Makes a move if it raises the energy by no more than <paramref name="uphill"/>, and leaves the units' weight under the ceiling.</summary>
    public void Try(UnitMove move, double uphill, double ceiling)
    {
        Program.Charge(10 + (Current.Units * Current.Operations.Length / 8));
        (mostEnergy, mostWeight) = (Current.Layout.Weight + judge.PenaltyOf(Current) + uphill, ceiling);
        trial.CopyFrom(Current);
        bool isAccepted = move switch
        {
            UnitMove.Repipe => repiper.Change(trial, repiper.PressedSide(Current.Operations[focus])) && Fits(focus),
            UnitMove.Add => Add(),
            UnitMove.Grow => Grow(),
            UnitMove.Remove => Fits(UnitChooser.Remove(trial, chooser.LightUnit(trial, 2 + dice.Next(6)))),
            UnitMove.Replace => Replace(),
            _ => Shed(),
        };
        if (isAccepted)
        {
            (Current, trial) = (trial, Current);
            Current.DropIdleUnits();
        }
    }

    /// <summary>A new unit can gain no more than the period lacks, and one that gains little for each kW is less sure to.</summary>
    private static double Appraise(Operation operation, in Offer one, in Offer other, double gain, double capacity) =>
        gain * capacity * operation.Deficit / ((gain * capacity) + operation.Deficit) * Math.Min(1, gain * operation.Period.MeanDuty);

    /// <summary>Rebalances the trial, starting with one period.</summary>
    private bool Fits(int period, ReadOnlySpan<double> promises = default) =>
        trial.Layout.Weight is var weight && weight <= mostWeight && judge.Accepts(trial, period, mostEnergy - weight, promises);

    private bool FitsAsItIs() => trial.Layout.Weight is var weight && weight <= mostWeight && weight + judge.PenaltyOf(trial) <= mostEnergy;

    /// <summary>Returns the last unit added, or -1.</summary>
    private int AddPromising(int period, int lane = -1, int count = 1)
    {
        (int slots, int added) = (chooser.Survey(trial.Operations[period]), -1);
        for (; count > 0; count--)
        {
            int draws = 1 + dice.Next(2 + (Current.Units / 4));
            Program.Charge(slots + (draws * (Current.Operations.Length + (slots / 10))));
            added = Math.Max(added, chooser.AddPromising(trial, draws, int.MaxValue, lane));
        }

        return added;
    }

    private bool Add()
    {
        int added = AddPromising(focus);
        if (added < 0 || !judge.Accepts(trial, focus, judge.PenaltyOf(Current), chooser.Promises, mustGain: true))
        {
            return false;
        }

        trial.DropIdleUnits();
        return FitsAsItIs() || (trial.Units > added && added > 0 && Fits(UnitChooser.Remove(trial, chooser.RelievedUnit(Current, trial))));
    }

    private bool Grow()
    {
        Operation operation = trial.Operations[focus];
        double before = judge.PenaltyOf(operation.Deficit);
        if (dice.Chance(0.4))
        {
            for (int cuts = 1 + dice.Next(2); cuts > 0; cuts--)
            {
                trial.Divide(repiper.PressedSide(operation) >> 1, 0.1 + (0.8 * dice.NextDouble()));
            }

            balancer.Balance(operation, trial.Manners);
        }

        for (int round = 0; round < 3 && judge.PenaltyOf(operation.Deficit) > Math.Max(0, before - 2) && AddPromising(focus, count: 1 + dice.Next(2 + (Current.Units / 10))) >= 0; round++)
        {
            judge.Rebalance(trial, operation);
        }

        if (before - judge.PenaltyOf(operation.Deficit) < LeastGrowthGain)
        {
            return false;
        }

        foreach (Operation other in trial.Operations.Where(other => other != operation))
        {
            judge.Refit(trial, other);
        }

        trial.DropIdleUnits();
        for (int unit = trial.Units - 1; unit >= Current.Units; unit--)
        {
            UnitChooser.Remove(spare.CopyFrom(trial), unit);
            (trial, spare) = judge.Accepts(spare, focus, judge.PenaltyOf(trial) + 1) ? (spare, trial) : (trial, spare);
        }

        return FitsAsItIs();
    }

    private bool Replace()
    {
        int side = dice.Chance(0.5) ? repiper.PressedSide(Current.Operations[focus]) : (2 * chooser.LightUnit(Current, 3)) + dice.Next(2);
        int period = Current.BusiestPeriodOf(side >> 1), lane = dice.Chance(0.6) ? Current.Layout[side].Lane : -1;
        trial.Remove(side >> 1);
        judge.Rebalance(trial, trial.Operations[period]);
        return (trial.Operations[period].Deficit == 0 || AddPromising(period, lane) >= 0) && Fits(period, chooser.Promises);
    }

    private bool Shed()
    {
        double least = double.PositiveInfinity;
        for (int attempt = 0; attempt < 6 + (Current.Units / 3) && least > 0 && !deadline.IsOver; attempt++)
        {
            int period = UnitChooser.Remove(spare.CopyFrom(Current), chooser.LightUnit(Current, 2 + (Current.Units / (4 + attempt))));
            if (judge.Accepts(spare, period, least))
            {
                (trial, spare, least) = (spare, trial, judge.PenaltyOf(spare));
            }
        }

        return double.IsFinite(least);
    }
}
