using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Repipes a network at its utility targets for a lower installed cost, and never makes it less tidy.</summary>
internal sealed class AreaChain : IChain
{
    /// <summary>The part of the cost to which a piping is polished, and by which it must be cheaper.</summary>
    private const double Precision = 2e-4;

    private const int MostSteps = 25;

    private readonly Dice dice;
    private readonly CostPolisher polisher;
    private readonly Repiper repiper;
    private readonly Candidate trial;

    /// <param name="start">Polished, and with finite areas.</param>
    /// <param name="model">The prices.</param>
    /// <param name="dice">The chain's own.</param>
    /// <param name="deadline">The deadline.</param>
    public AreaChain(Candidate start, CostModel model, Dice dice, Deadline deadline)
    {
        (this.dice, polisher, repiper, trial) = (dice, new(start.Plant, model, deadline), new(start.Plant, dice), new(start.Plant));
        (Best, BestScore) = (start, model.CostOf(start));
    }

    public Candidate Best { get; private set; }

    public double BestScore { get; private set; }

    public long Work => polisher.Balancer.Program.Work;

    public void Learn(Candidate best, double score) => (Best, BestScore) = (best, score);

    public void Advance()
    {
        polisher.Balancer.Program.Charge(10 + (Best.Units * Best.Operations.Length / 4));
        double wanted = BestScore - (Precision * Math.Abs(BestScore));
        if (repiper.Change(trial.CopyFrom(Best), dice.Next(2 * Best.Units))
            && Untidiness.Of(trial) <= Untidiness.Of(Best) + Untidiness.Tie
            && polisher.Balancer.TryServe(trial)
            && polisher.Polish(trial, Precision, MostSteps, cutoff: wanted) is var cost && cost < wanted)
        {
            trial.DropIdleUnits();
            (Best, BestScore) = (trial.Clone(), cost);
        }
    }
}
