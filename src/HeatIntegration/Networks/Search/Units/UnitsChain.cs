using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Anneals towards a network that serves every period with the fewest units.</summary>
/// <remarks>
/// The energy is the units plus a penalty for the heat that is not placed. In each cycle the penalty starts so low that the network sheds units
/// and reorganises, and rises until the last deficit is worth a unit. The network never has as many units as the best so far.
/// </remarks>
internal sealed class UnitsChain : IChain
{
    private static readonly double Temperature = Tune.Get("tau", 0.2);
    private static readonly double FirstUnitDeficit = Tune.Get("hi", 0.05);
    private static readonly double LastUnitDeficit = Tune.Get("lo", 1e-4);
    private static readonly double FirstCycle = Tune.Get("c0", 10);
    private static readonly double LongestCycle = Tune.Get("c1", 300);
    private static readonly double AddShare = Tune.Get("add", 0.25), RemoveShare = Tune.Get("remove", 0.08), ReplaceShare = Tune.Get("replace", 0.15), Above = Tune.Get("above", 0), Return = Tune.Get("return", 0.3);

    private readonly Candidate start;
    private readonly bool startIsOrdered;
    private readonly Dice dice;
    private readonly Deadline deadline;
    private readonly LoadBalancer balancer;
    private readonly DeficitJudge judge;
    private readonly Repiper repiper;
    private readonly UnitChooser chooser;
    private Candidate current;
    private Candidate trial;
    private Candidate second;
    private double movesPerUnit;
    private long moves;
    private TimeSpan cycleStart;
    private TimeSpan cycleTime;
    private bool hasOwnBest;
    private int focus;
    private static readonly double GrowGain = Tune.Get("growgain", 0.4);
    private static readonly double Heat0 = Tune.Get("heat0", 0.8), MinHeat = Tune.Get("minheat", 0.4);
    public string Summary => $"  best {BestScore} at {bestWork / 1e9:F1} first {first} now {current.Units} d {current.Deficit:G3} bal {balancer.Balances} {balancer.Program.Stats} " + string.Join(" ", Enumerable.Range(0, 5).Select(k => $"{Tried[k]}/{Taken[k]}/{Gained[k]}/{Spent[k] / 1e9:F1}"));
    private long bestWork;
    private string? first;
    private bool dumped;
    private static readonly double LaterBatch = Tune.Get("batch2", 0.1);
    private static readonly double DrawShare = Tune.Get("draws", 0.25), DivideShare = Tune.Get("divide", 0.4), GrowRounds = Tune.Get("rounds", 3), Batch = Tune.Get("batch", 0.5);
    private long nextLog;
    private long cycleStartWork;
    private double cycleWork = 1;
    private double firstUnitDeficit = FirstUnitDeficit;
    private static readonly double GrowShare = Tune.Get("grow", 0.5), FirstWork = Tune.Get("w0", 20), MostWork = Tune.Get("w1", 6), FullHeat = Tune.Get("fullheat", 60);

    /// <param name="start">Where to begin, with its loads. It is not changed.</param>
    /// <param name="startIsOrdered">Whether its piping is worth keeping.</param>
    /// <param name="dice">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public UnitsChain(Candidate start, bool startIsOrdered, Dice dice, Deadline deadline)
    {
        Plant plant = start.Plant;
        (this.start, this.startIsOrdered, this.dice, this.deadline) = (start, startIsOrdered, dice, deadline);
        balancer = new(deadline);
        (judge, repiper, chooser) = (new(plant, balancer), new(plant, dice), new(plant, dice, Appraise));
        (current, trial, second) = (new(plant), new(plant), new(plant));
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public long Work => balancer.Program.Work;

    private double Ceiling => BestScore - 1e-6 + Above;

    public void Learn(Candidate best, double score) => (Best, BestScore, hasOwnBest) = (best, score, movesPerUnit > 0);

    public readonly long[] Tried = new long[5], Taken = new long[5], Gained = new long[5], Spent = new long[5];

    public void Advance()
    {
        if (Tune.Log && Work > nextLog && Tune.Get("log", 0) > 1) { nextLog += Rounds.Second; Console.Error.WriteLine($"   w {Work / 1e9:F1} mv {moves} u {current.Units} d {current.Deficit:G3} unsolved {current.Operations.Count(o => o.Deficit > 0)} lam {judge.UnitDeficit:G2} bal {balancer.Balances} {balancer.Program.Stats} " + string.Join(" ", Enumerable.Range(0, 5).Select(k => $"{Tried[k]}/{Taken[k]}/{Gained[k]}/{Spent[k] / 1e9:F1}"))); }
        if (Tune.Log && !dumped && Work > Tune.Get("dump", 1e9) * 1e9)
        {
            dumped = true;
            Operation o = current.Operations.MaxBy(x => x.Deficit)!;
            for (int lane = 0; lane < current.Layout.Lanes; lane++)
            {
                Curve c = o.CurveOf(lane);
                double sg = current.Plant.Lanes[lane].IsHot ? 1 : -1;
                Console.Error.WriteLine($"{current.Plant.Lanes[lane].Name} piped {current.Layout.IsPiped(lane)} {sg * c.Start:F1}>{sg * c.End:F1} miss {c.Required - o.Placed[lane]:F2} val {o.LaneValues[lane] * o.Period.MeanDuty:F2}: " + string.Concat(current.Layout.SidesOn(lane).ToArray().Select(s => $"{"#|-"[(int)current.Layout[s].Link]}{current.Plant.Lanes[current.Layout[s ^ 1].Lane].Name}[{sg * o.EntryAt(s).Level:F1} q{o.Loads[s >> 1]:F0}{(o[s].Share < 1 ? $" f{o[s].Share:F2}" : "")}{(o[s].InletPrice > 1e-9 ? "!" : "")}] ")));
            }
        }

        double moveProgress = movesPerUnit == 0 ? double.PositiveInfinity : ++moves / (movesPerUnit * (start.Units + 5));
        double progress = Math.Max(moveProgress, Math.Max((Work - cycleStartWork) / cycleWork, (deadline.Elapsed - cycleStart) / cycleTime));
        if (hasOwnBest ? progress > (current.Deficit > 0 && current.Layout.Weight + 1 <= Ceiling ? 2 : 1) : moveProgress > 4)
        {
            BeginCycle();
            return;
        }

        judge.UnitDeficit = firstUnitDeficit * Math.Pow(LastUnitDeficit / firstUnitDeficit, Math.Min(progress, 3)) * Math.Sqrt(current.Operations.Length);
        focus = Focus();
        if (progress > 1 && current.Operations[focus].Deficit > 0)
        {
            judge.UnitDeficit = Math.Min(judge.UnitDeficit, current.Operations[focus].Deficit / 3);
        }

        balancer.Resolution = judge.UnitDeficit / 10;
        if (!current.Operations[focus].IsSettled)
        {
            balancer.Balance(current.Operations[focus], current.Manners);
            Settle();
        }

        balancer.Program.Charge(10 + (current.Units * current.Operations.Length / 8));
        trial.CopyFrom(current);
        double weight = current.Layout.Weight, energy = weight + judge.PenaltyOf(current), allowed = energy + (Temperature * dice.Uphill()), draw = dice.NextDouble();
        long w0 = Work;
        bool isBatch = false;
        int kind = weight > Ceiling ? 4 : current.Units == 0 || (draw < (progress > 1 ? 0.8 : hasOwnBest ? AddShare : GrowShare) && current.Deficit > 0) ? 0 : draw < AddShare + RemoveShare ? 1 : draw < AddShare + RemoveShare + ReplaceShare ? 2 : 3;
        bool accepted = kind switch { 4 => Shed(), 0 => dice.Chance(hasOwnBest ? LaterBatch : Batch) && current.Units > 0 && (isBatch = true) ? Grow(allowed) : Add(allowed), 1 => Remove(allowed), 2 => Replace(allowed), _ => Repipe(allowed) };
        if (kind < 4)
        {
            kind = isBatch ? 4 : kind;
            Tried[kind]++; Spent[kind] += Work - w0; Taken[kind] += accepted ? 1 : 0; Gained[kind] += accepted && trial.Layout.Weight + judge.PenaltyOf(trial) < energy - 0.05 ? 1 : 0;
        }

        if (accepted)
        {
            (current, trial) = (trial, current);
            Settle();
        }
    }

    /// <summary>A new unit can gain no more than the period lacks.</summary>
    private static double Appraise(Operation operation, in Offer hot, in Offer cold, double gain, double capacity)
    {
        double worth = gain * capacity * operation.Deficit / ((gain * capacity) + operation.Deficit);
        return worth * Math.Min(1, gain * operation.Period.MeanDuty);
    }

    private void BeginCycle()
    {
        if (Tune.Log)
        {
            Console.Error.WriteLine($"  {deadline.Elapsed.TotalSeconds:F1}s work {Work / 1e9:F1} cycle {movesPerUnit:F0} moves {moves} units {current.Units} deficit {current.Deficit:G3} best {BestScore} bal {balancer.Balances} {balancer.Program.Stats} | " + string.Join(" ", Enumerable.Range(0, 5).Select(k => $"{Tried[k]}/{Taken[k]}/{Gained[k]}/{Spent[k] / 1e9:F1}")));
        }

        if (movesPerUnit == 0 || (current.Units < 30 && dice.Chance(0.15)))
        {
            current.CopyFrom(start);
            balancer.Program.Charge(startIsOrdered ? 0 : (int)new OrderAnnealer(current, dice).Run(deadline.Share(0.2)));
            Array.ForEach(current.Operations, operation => judge.Refit(current, operation));
            Array.ForEach(current.Operations, operation => balancer.Balance(operation, current.Manners));
        }
        else if (hasOwnBest && dice.Chance(Return))
        {
            current.CopyFrom(Best!);
        }

        double lastWork = Math.Max(1, Work - cycleStartWork);
        cycleWork = (movesPerUnit == 0 ? FirstWork : MostWork) * Rounds.Second;
        double affordable = moves * cycleWork / lastWork / (start.Units + 5);
        firstUnitDeficit = LastUnitDeficit * Math.Pow(FirstUnitDeficit / LastUnitDeficit, movesPerUnit == 0 ? Heat0 : Math.Min(1, 0.2 + Math.Sqrt(affordable / FullHeat)) * (MinHeat + ((1 - MinHeat) * dice.NextDouble())));
        cycleStartWork = Work;
        (movesPerUnit, moves) = (Math.Clamp(1.6 * movesPerUnit, FirstCycle, LongestCycle), 0);
        (cycleStart, cycleTime) = (deadline.Elapsed, (deadline.Remaining * (hasOwnBest ? 0.9 : 0.3)) + TimeSpan.FromTicks(1));
        Settle();
    }

    /// <summary>Solves the periods that the move left alone, and keeps the network if it is the best.</summary>
    private void Settle()
    {
        current.DropIdleUnits();
        if (current.Deficit == 0 && current.Layout.Weight is var weight && weight < BestScore - 1e-6)
        {
            (Best, BestScore, hasOwnBest) = (current.Clone(), weight, true);
            bestWork = Work;
            first ??= $"{weight}@{Work / 1e9:F1}";
        }
    }

    /// <summary>A period drawn by its deficit.</summary>
    private int Focus()
    {
        (int chosen, double total) = (dice.Next(current.Operations.Length), 0);
        for (int period = 0; period < current.Operations.Length; period++)
        {
            double weight = Math.Sqrt(current.Operations[period].Deficit);
            total += weight;
            chosen = weight > 0 && dice.NextDouble() * total < weight ? period : chosen;
        }

        return chosen;
    }

    private static int BusiestPeriod(Candidate candidate, int unit)
    {
        int busiest = 0;
        for (int period = 1; period < candidate.Operations.Length; period++)
        {
            busiest = candidate.Operations[period].Loads[unit] > candidate.Operations[busiest].Loads[unit] ? period : busiest;
        }

        return busiest;
    }

    private int AddPromising(int period, int lane = -1, int count = 1)
    {
        (int slots, int added) = (chooser.Survey(trial.Operations[period]), -1);
        for (; count > 0; count--)
        {
            int draws = 1 + dice.Next(2 + (int)(current.Units * DrawShare));
            balancer.Program.Charge(slots + (draws * (current.Operations.Length + (slots / 10))));
            added = Math.Max(added, chooser.AddPromising(trial, draws, int.MaxValue, lane));
        }

        return added;
    }

    /// <summary>Adds units by the handful, for a deficit that no one unit mends: each LP prices the next, and those that stay idle go again.</summary>
    private bool Grow(double allowed)
    {
        Operation operation = trial.Operations[focus];
        double before = operation.Deficit;
        for (int cuts = dice.Chance(DivideShare) ? 1 + dice.Next(2) : 0; cuts > 0; cuts--)
        {
            trial.Divide(repiper.PressedSide(operation) >> 1, 0.1 + (0.8 * dice.NextDouble()));
        }

        int divided = trial.Units;
        if (divided > current.Units)
        {
            balancer.Balance(operation, trial.Manners);
        }

        for (int round = 0; round < GrowRounds && operation.Deficit > 0 && judge.PenaltyOf(before) - judge.PenaltyOf(operation.Deficit) < 2; round++)
        {
            if (AddPromising(focus, count: 1 + dice.Next(2 + (current.Units / 10))) < 0)
            {
                break;
            }

            judge.Refit(trial, operation);
            balancer.Balance(operation, trial.Manners);
        }

        if (judge.PenaltyOf(before) - judge.PenaltyOf(operation.Deficit) < GrowGain)
        {
            return false;
        }

        foreach (Operation other in trial.Operations)
        {
            if (other != operation)
            {
                judge.Refit(trial, other);
            }
        }

        trial.DropIdleUnits();

        // Of the units that came in, often only one or two did the work.
        for (int unit = trial.Units - 1; unit >= current.Units; unit--)
        {
            UnitChooser.Remove(second.CopyFrom(trial), Math.Min(unit, trial.Units - 1));
            if (judge.Accepts(second, focus, judge.PenaltyOf(trial) + 1))
            {
                (trial, second) = (second, trial);
            }
        }

        return trial.Layout.Weight is var weight && weight <= Ceiling && weight + judge.PenaltyOf(trial) <= allowed;
    }

    private bool Fits(Candidate candidate, int focus, double allowed, ReadOnlySpan<double> promises = default) =>
        candidate.Layout.Weight is var weight && weight <= Ceiling && judge.Accepts(candidate, focus, allowed - weight, promises);

    private bool Repipe(double allowed)
    {
        return repiper.Change(trial, repiper.PressedSide(current.Operations[focus])) && Fits(trial, focus, allowed);
    }

    private bool Remove(double allowed)
    {
        int unit = chooser.LightUnit(current, 2 + dice.Next(6));
        UnitChooser.Remove(trial, unit);
        return Fits(trial, BusiestPeriod(current, unit), allowed);
    }

    /// <summary>Removes a unit whatever it costs: the one that is missed least, of a few.</summary>
    private bool Shed()
    {
        double least = double.PositiveInfinity;
        for (int attempt = 0; attempt < 6 + (current.Units / 3) && least > 0 && !deadline.IsOver; attempt++)
        {
            int unit = chooser.LightUnit(current, 2 + (current.Units / (4 + attempt)));
            UnitChooser.Remove(second.CopyFrom(current), unit);
            if (judge.Accepts(second, BusiestPeriod(current, unit), least))
            {
                (trial, second, least) = (second, trial, judge.PenaltyOf(second));
            }
        }

        return double.IsFinite(least);
    }

    /// <summary>Adds a unit; and if that does not pay, removes the one that it relieved most.</summary>
    private bool Add(double allowed)
    {
        int added = AddPromising(focus);
        if (added < 0 || !judge.Accepts(trial, focus, judge.PenaltyOf(current), chooser.Promises, mustGain: true))
        {
            return false;
        }

        trial.DropIdleUnits();
        if (trial.Layout.Weight is var weight && weight <= Ceiling && weight + judge.PenaltyOf(trial) <= allowed)
        {
            return true;
        }

        if (trial.Units <= added || added == 0)
        {
            return false;
        }

        (int relieved, double least) = (0, double.PositiveInfinity);
        for (int unit = 0; unit < added; unit++)
        {
            double load = 0, drop = 0;
            for (int period = 0; period < trial.Operations.Length; period++)
            {
                load += trial.Operations[period].Loads[unit];
                drop += Math.Max(0, current.Operations[period].Loads[unit] - trial.Operations[period].Loads[unit]);
            }

            double score = load * (0.3 + dice.NextDouble()) * (drop > 1e-3 * load ? 1 : 6);
            (relieved, least) = score < least ? (unit, score) : (relieved, least);
        }

        int busiest = BusiestPeriod(trial, relieved);
        UnitChooser.Remove(trial, relieved);
        return Fits(trial, busiest, allowed);
    }

    /// <summary>Removes a unit, and adds the one that best fills the gap.</summary>
    private bool Replace(double allowed)
    {
        int side = dice.Chance(0.5) ? repiper.PressedSide(current.Operations[this.focus]) : (2 * chooser.LightUnit(current, 3)) + dice.Next(2);
        int focus = BusiestPeriod(current, side >> 1), lane = dice.Chance(0.6) ? current.Layout[side].Lane : -1;
        trial.Remove(side >> 1);
        Operation operation = trial.Operations[focus];
        judge.Refit(trial, operation);
        balancer.Balance(operation, trial.Manners);
        return (operation.Deficit == 0 || AddPromising(focus, lane) >= 0) && Fits(trial, focus, allowed, chooser.Promises);
    }
}
