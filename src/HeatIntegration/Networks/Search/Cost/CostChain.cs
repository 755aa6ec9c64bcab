using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Anneals towards the network of least annual cost, with the utilities free. Each piping is judged at its polished loads and shares.</summary>
internal sealed class CostChain : IChain
{
    /// <summary>As parts of the annual cost for each unit.</summary>
    private const double FirstTemperature = 0.12, LastTemperature = 0.008;

    /// <summary>Moves for each lane, in the first cycle and in the longest.</summary>
    private const double FewestMoves = 20, MostMoves = 600;

    /// <summary>The part of the cost to which a piping is polished before it is judged.</summary>
    private const double Precision = 2e-4;

    private readonly CostModel model;
    private readonly Candidate[] starts;
    private readonly Dice dice;
    private readonly CostPolisher polisher;
    private readonly CostMoves moves;
    private readonly Cycle cycle;
    private Candidate current;
    private Candidate trial;
    private double cost = double.PositiveInfinity;
    private double lastRefined;

    /// <param name="starts">Where to begin, in order of preference. They need not serve every period, and are not changed.</param>
    /// <param name="model">The prices.</param>
    /// <param name="dice">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public CostChain(Candidate[] starts, CostModel model, Dice dice, Deadline deadline)
    {
        Plant plant = starts[0].Plant;
        (this.starts, this.model, this.dice, polisher) = (starts, model, dice, new(plant, model, deadline));
        moves = new(plant, model, polisher, dice);
        cycle = new(polisher.Balancer.Program, FewestMoves * plant.Lanes.Length, MostMoves * plant.Lanes.Length, deadline);
        (current, trial) = (new(plant), new(plant));
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public long Work => polisher.Balancer.Program.Work;

    public void Learn(Candidate best, double score) => (Best, BestScore) = (best, score);

    public void Advance()
    {
        polisher.Balancer.Program.Charge(10 + current.Units);
        double progress = cycle.Tick();
        if (progress > 1 || !double.IsFinite(cost))
        {
            BeginCycle();
            return;
        }

        double temperature = FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, progress) * (Math.Abs(cost) + model.PerUnit) / (current.Units + 1);
        double allowed = cost + ((model.PerArea > 0 ? temperature : Math.Min(temperature, model.PerUnit)) * dice.Uphill());

        // Polishing a network that has gained a unit may leave another idle, which then costs nothing.
        if (moves.TryChange(trial.CopyFrom(current))
            && polisher.Polish(trial, Precision, 25, cutoff: allowed + (trial.Units > current.Units ? model.PerUnit : 0)) is var trialCost && trialCost <= allowed)
        {
            Accept(trialCost);
        }
    }

    private void BeginCycle()
    {
        if (!double.IsFinite(cost) || dice.Chance(0.3))
        {
            trial.CopyFrom(cycle.HasBegun ? Best ?? starts[dice.Next(starts.Length)] : starts[0]);
            if (moves.TryServe(trial) && polisher.Polish(trial, Precision, 40) is var polished && double.IsFinite(polished))
            {
                Accept(polished);
            }
        }

        cycle.Begin(double.PositiveInfinity, 0.97);
    }

    /// <summary>Takes the trial; and where it may be the best, polishes it further and keeps it if it is.</summary>
    private void Accept(double trialCost)
    {
        (current, trial, cost) = (trial, current, trialCost);
        if (cost < BestScore + (Precision * Math.Abs(BestScore)) && Math.Abs(cost - lastRefined) > Precision * Math.Abs(cost) / 10)
        {
            lastRefined = cost;
            double refined = polisher.Polish(trial.CopyFrom(current), Precision / 50, 40, 60);
            (current, trial, cost) = refined < cost ? (trial, current, refined) : (current, trial, cost);
        }

        current.DropIdleUnits();
        if (cost < BestScore)
        {
            (Best, BestScore) = (current.Clone(), cost);
        }
    }
}
