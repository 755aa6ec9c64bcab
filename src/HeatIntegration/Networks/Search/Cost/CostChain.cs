using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Anneals towards the network of least annual cost, with the utilities free. Each piping is judged at its polished loads and shares.</summary>
internal sealed class CostChain : IChain
{
    /// <summary>As parts of the mean cost for each unit.</summary>
    private static readonly double FirstTemperature = Tune.Get("t0", 0.04), LastTemperature = Tune.Get("t1", 0.003);
    private static readonly double FirstCycle = Tune.Get("cc0", 20), LongestCycle = Tune.Get("cc1", 600), Tolerance = Tune.Get("ptol", 1e-4);
    private static readonly double AddShare = Tune.Get("cadd", 0.3), RemoveShare = Tune.Get("cremove", 0.12), ReplaceShare = Tune.Get("creplace", 0.2), Return = Tune.Get("creturn", 0.3);

    private static readonly int Draws = (int)Tune.Get("cdraws", 3);
    private readonly Plant plant;
    private readonly CostModel model;
    private readonly Candidate[] starts;
    private readonly Dice dice;
    private readonly Deadline deadline;
    private readonly CostPolisher polisher;
    private readonly Repiper repiper;
    private readonly UnitChooser chooser;
    private Candidate current;
    private Candidate trial;
    private double cost;
    private double movesPerLane;
    private long moves;
    private TimeSpan cycleStart;
    private TimeSpan cycleTime;

    /// <param name="starts">Where to begin, in order of preference. They need not serve every period, and are not changed.</param>
    /// <param name="model">The prices.</param>
    /// <param name="dice">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public CostChain(Candidate[] starts, CostModel model, Dice dice, Deadline deadline)
    {
        (plant, this.starts, this.model, this.dice, this.deadline) = (starts[0].Plant, starts, model, dice, deadline);
        (polisher, repiper, chooser) = (new(plant, model, deadline), new(plant, dice), new(plant, dice, Appraise));
        (current, trial) = (new(plant), new(plant));
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public long Work => polisher.Balancer.Program.Work;

    public void Learn(Candidate best, double score) => (Best, BestScore) = (best, score);

    public readonly long[] Tried = new long[4], Taken = new long[4], Gained = new long[4], Spent = new long[4];

    public void Advance()
    {
        polisher.Balancer.Program.Charge(10 + current.Units);
        double progress = movesPerLane == 0 ? 2 : Math.Max(++moves / (movesPerLane * plant.Lanes.Length), (deadline.Elapsed - cycleStart) / cycleTime);
        if (progress > 1 || !double.IsFinite(cost))
        {
            BeginCycle();
            return;
        }

        double temperature = FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, progress) * (Math.Abs(cost) + model.PerUnit) / (current.Units + 1);
        double allowed = cost + (temperature * dice.Uphill()), draw = dice.NextDouble();
        trial.CopyFrom(current);
        long w0 = Work;
        int kind = draw < AddShare || current.Units == 0 ? 0 : draw < AddShare + RemoveShare ? 1 : draw < AddShare + RemoveShare + ReplaceShare ? 2 : 3;
        bool isServed = kind switch { 0 => Add(-1), 1 => Remove(), 2 => Replace(), _ => Repipe() };
        Tried[kind]++;
        if (isServed && polisher.Polish(trial, Tolerance, 25, cutoff: allowed + (kind == 0 ? model.PerUnit : 0)) is var trialCost && trialCost <= allowed)
        {
            Taken[kind]++; Gained[kind] += trialCost < cost * 0.9995 ? 1 : 0;
            (current, trial, cost) = (trial, current, trialCost);
            Settle();
        }

        Spent[kind] += Work - w0;
    }

    private void BeginCycle()
    {
        if (Tune.Log)
        {
            Console.Error.WriteLine($"  {deadline.Elapsed.TotalSeconds:F1}s work {Work / 1e9:F1} cycle {movesPerLane:F0} moves {moves} steps {polisher.Steps} units {current.Units} cost {cost:F0} best {BestScore:F0} | " + string.Join(" ", Enumerable.Range(0, 4).Select(k => $"{Tried[k]}/{Taken[k]}/{Gained[k]}/{Spent[k] / 1e9:F1}")));
        }

        if (movesPerLane == 0 || !double.IsFinite(cost))
        {
            trial.CopyFrom(movesPerLane == 0 ? starts[0] : Best ?? starts[dice.Next(starts.Length)]);
            cost = Serve(false) ? polisher.Polish(trial, Tolerance, 40) : double.PositiveInfinity;
            current.CopyFrom(trial);
            Settle();
        }
        else if (dice.Chance(Return))
        {
            current.CopyFrom(Best!);
            cost = polisher.Polish(current, Tolerance, 5);
        }

        (movesPerLane, moves) = (Math.Clamp(1.6 * movesPerLane, FirstCycle, LongestCycle), 0);
        (cycleStart, cycleTime) = (deadline.Elapsed, (deadline.Remaining * 0.97) + TimeSpan.FromTicks(1));
    }

    private void Settle()
    {
        if (cost < BestScore + (Tolerance * Math.Abs(BestScore)) && Math.Abs(cost - lastRefined) > Tolerance * Math.Abs(cost) / 10)
        {
            trial.CopyFrom(current);
            lastRefined = cost;
            double refined = polisher.Polish(trial, Tolerance / 30, 40, 60);
            (current, trial, cost) = refined < cost ? (trial, current, refined) : (current, trial, cost);
        }

        current.DropIdleUnits();
        if (cost < BestScore)
        {
            (Best, BestScore) = (current.Clone(), cost);
        }
    }

    private double lastRefined;

    /// <summary>The saving at a middling load, less the area that it takes.</summary>
    private double Appraise(Operation operation, in Offer hot, in Offer cold, double gain, double capacity)
    {
        double load = 0.6 * capacity, saving = gain * load / polisher.PriceScale;
        double spent = (model.PerUnit + (model.PerArea > 0 ? model.CostOfArea(CostModel.AreaOf(hot.Entry, cold.Entry, load)) : 0)) / plant.Periods.Length;
        return saving > 0.5 * spent ? saving * saving / (saving + (2 * spent)) * saving / (saving + (2 * spent)) : 0;
    }

    private bool Repipe() => repiper.Change(trial, dice.Next(2 * trial.Units)) && Serve(dice.Chance(0.1));

    private bool Remove()
    {
        UnitChooser.Remove(trial, chooser.LightUnit(trial, 1 + dice.Next(4)));
        return Serve(dice.Chance(0.2));
    }

    /// <summary>Moves one side of a unit to another lane, or adds a unit in place of another.</summary>
    private bool Replace()
    {
        int unit = chooser.LightUnit(trial, 1 + dice.Next(2)), lane = trial.Layout[(2 * unit) + dice.Next(2)].Lane;
        return Add(lane, unit);
    }

    /// <summary>Adds a unit with a good part of the load that it could take, since its cost at no load would keep it idle.</summary>
    private bool Add(int lane, int replaced = -1)
    {
        (int draws, int breadth) = (1 + dice.Next(Draws), 1 + dice.Next(4 + trial.Units));
        polisher.Balancer.Program.Charge(chooser.Survey(trial.Operations[dice.Next(plant.Periods.Length)]) + (draws * breadth));
        int unit = chooser.AddPromising(trial, draws, breadth, lane);
        if (unit < 0)
        {
            return false;
        }

        if (replaced >= 0)
        {
            trial.Remove(replaced);
            unit = replaced;
        }

        double part = 0.2 + (0.7 * dice.NextDouble());
        foreach (Operation operation in trial.Operations)
        {
            Sharing.ApportionTouched(operation, trial.Manners);
            double capacity = Entry.Capacity(Opened(operation, 2 * unit), Opened(operation, (2 * unit) + 1));
            operation.Loads[unit] = part * Math.Min(capacity, operation.ScaleOf(unit));
        }

        return Serve(false, unit);
    }

    private static Entry Opened(Operation operation, int side) => operation.EntryAt(side) is { Share: 0 } shut ? shut with { Share = 0.5 } : operation.EntryAt(side);

    /// <summary>Makes the trial serve every period, with heaters and coolers where its other units cannot.</summary>
    private bool Serve(bool prefersUtilities, int pinned = -1)
    {
        foreach (Operation operation in trial.Operations)
        {
            polisher.Balancer.Program.Charge(trial.Units);
            Sharing.ApportionTouched(operation, trial.Manners);
            Repair.Apply(operation, trial.Manners, 0.85);
            if (!prefersUtilities)
            {
                polisher.Balancer.Balance(operation, trial.Manners, pinned: pinned);
            }

            if (operation.Deficit > 0)
            {
                UtilityFiller.Fill(trial, operation, dice);
                polisher.Balancer.Balance(operation, trial.Manners, 0);
            }

            if (operation.Deficit > 0)
            {
                return false;
            }
        }

        return true;
    }
}
