using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Design.Units;
using HeatIntegration.Execution;

namespace HeatIntegration.Design.Cost;

/// <summary>Repipes a network at its utility targets for a lower installed cost, and never makes it less tidy.</summary>
/// <param name="start">Polished, and with finite areas.</param>
/// <param name="objective">The prices.</param>
/// <param name="random">The chain's own.</param>
/// <param name="deadline">The deadline.</param>
internal sealed class AreaChain(Candidate start, CostObjective objective, RandomSource random, Deadline deadline) : IChain
{
    /// <summary>The part of the cost to which a piping is polished, and by which it must be cheaper.</summary>
    private const double Precision = 2e-4;

    private const int MostSteps = 25;

    private readonly CostPolisher polisher = new(start.Problem, objective, deadline);
    private readonly Repiper repiper = new(start.Problem, random);
    private readonly Candidate trial = new(start.Problem);

    public Candidate Best { get; private set; } = start;

    public double BestScore { get; private set; } = objective.CostOf(start);

    public WorkMeter Meter => polisher.Placer.Meter;

    public void Learn(Candidate best, double score)
    {
        Best = best;
        BestScore = score;
    }

    public void Advance()
    {
        Meter.AddLooks(10 + (Best.Exchangers * Best.Points.Length / 4));
        double wanted = BestScore - (Precision * Math.Abs(BestScore));
        bool isWorthPolishing = Best.Exchangers > 0
            && repiper.Change(trial.CopyFrom(Best), new(random.Next(Best.Piping.Sides)))
            && Untidiness.Of(trial) <= Untidiness.Of(Best) + Untidiness.Tie
            && Sharing.TryServe(trial, polisher.Placer);
        if (isWorthPolishing && polisher.Polish(trial, Precision, MostSteps, cutoff: wanted) is var cost && cost < wanted)
        {
            trial.DropIdleExchangers();
            Learn(trial.Clone(), cost);
        }
    }
}
