using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Cost;

/// <summary>Anneals towards the network of least annual cost, with the utilities free. Each piping is judged once it is polished.</summary>
internal sealed class CostChain : IChain
{
    /// <summary>At a cycle's end, as a part of the annual cost for each exchanger.</summary>
    private const double LastTemperature = 0.008;

    /// <summary>The part of the time left that a cycle may take.</summary>
    private const double CycleTime = 0.97;

    /// <summary>The chance that a cycle starts from the best network, and not from where the last one ended.</summary>
    private const double ReturnChance = 0.3;

    /// <summary>The part of the cost to which a piping is polished before it is judged.</summary>
    private const double Precision = 2e-4;

    /// <summary>The most steps of polishing after a move, and for a start.</summary>
    private const int StepsAfterMove = 25, StepsAtStart = 40;

    private readonly CostObjective objective;
    private readonly CostSchedule schedule;
    private readonly Candidate[] starts;
    private readonly RandomSource random;
    private readonly CostPolisher polisher;
    private readonly CostMoves moves;
    private readonly Cycle cycle;
    private Candidate current;
    private Candidate trial;
    private double cost = double.PositiveInfinity;
    private double lastRefined;

    /// <param name="starts">Where to begin, in order of preference. They need not serve every period, and are not changed.</param>
    /// <param name="objective">The prices.</param>
    /// <param name="schedule">Of its cycles.</param>
    /// <param name="random">The chain's own.</param>
    /// <param name="deadline">A cycle is hurried where it would not end in time.</param>
    public CostChain(Candidate[] starts, CostObjective objective, CostSchedule schedule, RandomSource random, Deadline deadline)
    {
        DesignProblem problem = starts[0].Problem;
        this.starts = starts;
        this.objective = objective;
        this.schedule = schedule;
        this.random = random;
        polisher = new(problem, objective, deadline);
        moves = objective.MovesFor(problem, polisher, random);
        cycle = new(Meter, schedule.FewestMoves * problem.Streams.Length, schedule.MostMoves * problem.Streams.Length, deadline);
        current = new(problem);
        trial = new(problem);
    }

    public Candidate? Best { get; private set; }

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public WorkMeter Meter => polisher.Placer.Meter;

    /// <summary>Whether its first cycle has had all its moves, or found nothing to start from.</summary>
    public bool HasCooled => cycle.HasBegun && (!cycle.HasMovesLeft || !double.IsFinite(cost));

    public void Learn(Candidate best, double score)
    {
        Best = best;
        BestScore = score;
    }

    public void Advance()
    {
        Meter.AddLooks(10 + current.Exchangers);
        double progress = cycle.Tick();
        if (progress > 1 || !double.IsFinite(cost))
        {
            BeginCycle();
            return;
        }

        double allowed = cost + (TemperatureAt(progress) * random.Uphill());
        if (moves.TryChange(trial.CopyFrom(current), allowed))
        {
            // Polishing a network that has gained an exchanger may leave another idle, which then costs nothing.
            double cutoff = allowed + (trial.Exchangers > current.Exchangers ? objective.Law.Fixed : 0);
            if (polisher.Polish(trial, Precision, StepsAfterMove, cutoff: cutoff) is var polished && polished <= allowed)
            {
                Accept(polished);
            }
        }
    }

    private double TemperatureAt(double progress)
    {
        double perExchanger = (Math.Abs(cost) + objective.Law.Fixed) / (current.Exchangers + 1);
        double temperature = schedule.FirstTemperature * Math.Pow(LastTemperature / schedule.FirstTemperature, progress) * perExchanger;
        return objective.Law.PricesArea ? temperature : Math.Min(temperature, objective.Law.Fixed);
    }

    private void BeginCycle()
    {
        bool restarts = cycle.HasBegun && schedule.RestartChance > 0 && random.Chance(schedule.RestartChance);
        if (restarts || !double.IsFinite(cost) || random.Chance(ReturnChance))
        {
            trial.CopyFrom(!cycle.HasBegun ? starts[0] : restarts || Best is null ? starts[random.Next(starts.Length)] : Best);
            if (moves.TryStart(trial) && polisher.Polish(trial, Precision, StepsAtStart) is var polished && double.IsFinite(polished))
            {
                Accept(polished);
            }
        }

        cycle.Begin(double.PositiveInfinity, CycleTime);
    }

    /// <summary>Takes the trial; and where it may be the best, polishes it further and keeps it if it is.</summary>
    private void Accept(double trialCost)
    {
        TakeTrial(trialCost);
        bool isNew = Math.Abs(cost - lastRefined) > Precision * Math.Abs(cost) / 10;
        if (isNew && cost < BestScore + (Precision * Math.Abs(BestScore)))
        {
            lastRefined = cost;
            if (polisher.Refine(trial.CopyFrom(current)) is var refined && refined < cost)
            {
                TakeTrial(refined);
            }
        }

        int before = current.Exchangers;
        current.DropIdleExchangers();
        cost = current.Exchangers < before ? objective.CostOf(current) : cost;
        if (cost < BestScore)
        {
            Learn(current.Clone(), cost);
        }
    }

    private void TakeTrial(double trialCost)
    {
        (current, trial) = (trial, current);
        cost = trialCost;
    }
}
