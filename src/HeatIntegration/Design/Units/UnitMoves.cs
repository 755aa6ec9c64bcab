using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Units;

/// <summary>Holds a chain's network, and makes the moves that lower its energy: its exchangers plus the penalty on its deficits.</summary>
internal sealed class UnitMoves
{
    /// <summary>
    /// In exchangers. Growth stops once it has gained the first in its period, and is not worth pruning below the second.
    /// </summary>
    private const double AmpleGrowthGain = 2, LeastGrowthGain = 0.4;

    private const int MostGrowthRounds = 3;

    /// <summary>The chance that growth begins by dividing exchangers, and the least part that either half gets.</summary>
    private const double DivideChance = 0.4, LeastHalf = 0.1;

    /// <summary>The chance that an exchanger's replacement must be on one of its streams.</summary>
    private const double SameStreamChance = 0.6;

    /// <summary>A deficit that must be mended counts as at least so many exchangers' worth of deficit.</summary>
    private const double MendingWorth = 3;

    private readonly RandomSource random;
    private readonly Deadline deadline;
    private readonly HeatPlacer placer;
    private readonly DeficitJudge judge;
    private readonly Repiper repiper;
    private readonly ExchangerChooser chooser;
    private Candidate trial;
    private Candidate spare;
    private int focus;
    private double mostEnergy;
    private double mostWeight;

    public UnitMoves(DesignProblem problem, RandomSource random, Deadline deadline)
    {
        this.random = random;
        this.deadline = deadline;
        placer = new(deadline) { IsHasty = true };
        judge = new(problem, placer);
        repiper = new(problem, random);
        chooser = new(problem, random, Meter, Appraise);
        Current = new(problem);
        trial = new(problem);
        spare = new(problem);
    }

    public Candidate Current { get; private set; }

    public WorkMeter Meter => placer.Meter;

    /// <summary>Takes a network whose loads need not keep their approaches.</summary>
    public void Restart(Candidate start)
    {
        LoadFloors.AddRequired(Current.CopyFrom(start));
        foreach (OperatingPoint point in Current.Points)
        {
            judge.Rebalance(Current, point);
        }

        DropIdle(Current);
    }

    /// <summary>Draws a period by its deficit, for the next move to aim at, and brings its loads and prices up to date.</summary>
    /// <param name="unitDeficit">The deficit that is as bad as one more exchanger.</param>
    /// <param name="mendsAnything">Whether to lower that until the period's deficit is worth mending.</param>
    public void Aim(double unitDeficit, bool mendsAnything)
    {
        focus = random.Next(Current.Points.Length);
        double total = 0;
        for (int period = 0; period < Current.Points.Length; period++)
        {
            double weight = Math.Sqrt(Current.Points[period].Deficit);
            total += weight;
            focus = weight > 0 && random.NextDouble() * total < weight ? period : focus;
        }

        OperatingPoint point = Current.Points[focus];
        judge.UnitDeficit = mendsAnything && !point.IsServed ? Math.Min(unitDeficit, point.Deficit / MendingWorth) : unitDeficit;
        placer.Resolution = judge.UnitDeficit / 10;
        if (!point.IsSettled)
        {
            placer.Place(point);
            DropIdle(Current);
        }
    }

    /// <summary>
    /// Makes a move if it raises the energy by no more than <paramref name="uphill"/>, and leaves the weight under the ceiling.
    /// </summary>
    public void Try(UnitMove move, double uphill, double ceiling)
    {
        Meter.AddLooks(10 + (Current.Exchangers * Current.Points.Length / 8));
        mostEnergy = Current.Weight + judge.PenaltyOf(Current) + uphill;
        mostWeight = ceiling;
        trial.CopyFrom(Current);
        bool isAccepted = move switch
        {
            UnitMove.Repipe => repiper.Change(trial, repiper.PressedSide(Current.Points[focus])) && Fits(focus),
            UnitMove.Add => Add(),
            UnitMove.Grow => Grow(),
            UnitMove.Remove => Fits(Dissolve(trial, chooser.Light(trial, draws: 2 + random.Next(6)))),
            UnitMove.Replace => Replace(),
            _ => Shed(),
        };
        if (isAccepted && LoadFloors.HasRequired(trial))
        {
            (Current, trial) = (trial, Current);
            DropIdle(Current);
        }
    }

    /// <summary>Each exchanger that stays must then have its least load.</summary>
    private void DropIdle(Candidate candidate)
    {
        candidate.DropIdleExchangers();
        foreach (OperatingPoint point in LoadFloors.Renew(candidate) ? candidate.Points : [])
        {
            if (!point.IsSettled)
            {
                placer.Place(point);
            }
        }
    }

    /// <summary>A new exchanger can gain no more than the period lacks, and one that gains little for each kW is less sure to.</summary>
    private static double Appraise(OperatingPoint point, in Exchange exchange, ExchangerType? type, double gain, double capacity) =>
        gain * capacity * point.Deficit / ((gain * capacity) + point.Deficit) * Math.Min(1, gain * point.Period.MeanDuty);

    /// <summary>Removes an exchanger, and returns the period that used it most.</summary>
    private static int Dissolve(Candidate candidate, int exchanger)
    {
        int busiest = candidate.BusiestPeriodOf(exchanger);
        candidate.Dissolve(exchanger);
        return busiest;
    }

    /// <summary>Rebalances the trial, starting with one period.</summary>
    private bool Fits(int period, ReadOnlySpan<double> promises = default) =>
        trial.Weight is var weight && weight <= mostWeight && judge.Accepts(trial, period, mostEnergy - weight, promises);

    private bool FitsAsItIs() => trial.Weight is var weight && weight <= mostWeight && weight + judge.PenaltyOf(trial) <= mostEnergy;

    /// <summary>Returns whether it added any.</summary>
    private bool AddPromising(int period, int? stream = null, int count = 1)
    {
        int before = trial.Exchangers;
        int slots = chooser.Survey(trial, period);
        for (; count > 0; count--)
        {
            int draws = 1 + random.Next(2 + (Current.Exchangers / 4));
            Meter.AddLooks(slots + (draws * (Current.Points.Length + (slots / 10))));
            chooser.AddPromising(trial, draws, breadth: int.MaxValue, stream);
        }

        return trial.Exchangers > before;
    }

    private bool Add()
    {
        if (!AddPromising(focus) || !judge.Accepts(trial, focus, judge.PenaltyOf(Current), chooser.Promises, mustGain: true))
        {
            return false;
        }

        DropIdle(trial);
        bool hasGrown = trial.Exchangers > Current.Exchangers && Current.Exchangers > 0;
        return FitsAsItIs() || (hasGrown && Fits(Dissolve(trial, chooser.Relieved(Current, trial))));
    }

    private bool Grow()
    {
        OperatingPoint point = trial.Points[focus];
        double before = judge.PenaltyOf(point.Deficit);
        double Gained() => before - judge.PenaltyOf(point.Deficit);
        if (random.Chance(DivideChance))
        {
            for (int cuts = 1 + random.Next(2); cuts > 0; cuts--)
            {
                trial.Divide(repiper.PressedSide(point).Exchanger, random.Between(LeastHalf, 1 - LeastHalf));
            }

            placer.Place(point);
        }

        for (int round = 0; round < MostGrowthRounds && !point.IsServed && Gained() < AmpleGrowthGain; round++)
        {
            if (!AddPromising(focus, count: 1 + random.Next(2 + (Current.Exchangers / 10))))
            {
                break;
            }

            judge.Rebalance(trial, point);
        }

        return Gained() >= LeastGrowthGain && Prune();
    }

    /// <summary>Takes out again each exchanger that has just been added and does not pay for itself.</summary>
    private bool Prune()
    {
        for (int period = 0; period < trial.Points.Length; period++)
        {
            if (period != focus)
            {
                judge.RefitGently(trial, trial.Points[period]);
            }
        }

        DropIdle(trial);
        for (int exchanger = trial.Exchangers - 1; exchanger >= Current.Exchangers; exchanger--)
        {
            spare.CopyFrom(trial).Dissolve(exchanger);
            if (judge.Accepts(spare, focus, judge.PenaltyOf(trial) + 1))
            {
                (trial, spare) = (spare, trial);
            }
        }

        return FitsAsItIs();
    }

    private bool Replace()
    {
        Side side = random.Chance(0.5)
            ? repiper.PressedSide(Current.Points[focus])
            : Side.Of(chooser.Light(Current, draws: 3), isHot: random.Chance(0.5));
        int period = Current.BusiestPeriodOf(side.Exchanger);
        int? stream = random.Chance(SameStreamChance) ? Current.Piping.StreamOf(side) : null;
        trial.Remove(side.Exchanger);
        judge.Rebalance(trial, trial.Points[period]);
        return (trial.Points[period].IsServed || AddPromising(period, stream)) && Fits(period, chooser.Promises);
    }

    private bool Shed()
    {
        double least = double.PositiveInfinity;
        for (int attempt = 0; attempt < 6 + (Current.Exchangers / 3) && least > 0 && !deadline.IsOver; attempt++)
        {
            int light = chooser.Light(Current, draws: 2 + (Current.Exchangers / (4 + attempt)));
            int busiest = Dissolve(spare.CopyFrom(Current), light);
            if (LoadFloors.HasRequired(spare) && judge.Accepts(spare, busiest, least))
            {
                least = judge.PenaltyOf(spare);
                (trial, spare) = (spare, trial);
            }
        }

        return double.IsFinite(least);
    }
}
