using HeatIntegration.Design.Annealing;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Units;

/// <summary>Walks through networks that serve every period, towards the tidiest.</summary>
internal sealed class TidyChain : IChain
{
    /// <summary>One more split now and then is the way between two tidy networks.</summary>
    private const double DetourChance = 0.02;

    /// <summary>The chance that a misplaced heater or cooler goes straight to the end of its stream.</summary>
    private const double ToEndChance = 0.3;

    /// <summary>The chance that a split stream is tried with more branch rules, and that those are all of them.</summary>
    private const double RuleChance = 0.2, AllRulesChance = 0.6;

    /// <summary>The chance that a repiping is not followed by a second.</summary>
    private const double SingleChance = 0.7;

    /// <summary>A gain of this size is worth giving up every branch rule for.</summary>
    private const double RealGain = Untidiness.Split / 100;

    private const int MostDraws = 8;

    private readonly RandomSource random;
    private readonly HeatPlacer placer;
    private readonly Repiper repiper;
    private Candidate current;
    private Candidate trial;
    private double score;

    public TidyChain(Candidate start, RandomSource random, Deadline deadline)
    {
        this.random = random;
        placer = new(deadline) { IsHasty = true };
        repiper = new(start.Problem, random);
        current = start.Clone();
        trial = new(start.Problem);
        Best = start;
        BestScore = score = Untidiness.Of(start);
    }

    public Candidate Best { get; private set; }

    public double BestScore { get; private set; }

    public WorkMeter Meter => placer.Meter;

    public void Learn(Candidate best, double score)
    {
        Best = best;
        BestScore = this.score = score;
        current.CopyFrom(best);
    }

    public void Advance()
    {
        Meter.AddLooks(10 + (current.Exchangers * current.Points.Length / 4));
        trial.CopyFrom(current);
        if (current.Exchangers == 0 || !Change(FaultySide()))
        {
            return;
        }

        double allowed = Math.Max(score, random.Chance(DetourChance) ? BestScore + Untidiness.Split : 0) + Untidiness.Tie;
        if (Untidiness.Of(trial) < score - RealGain)
        {
            trial.Piping.DropBranchRules();
        }

        if (Untidiness.Of(trial) <= allowed && Sharing.TryServe(trial, placer) && trial.IsBuildable)
        {
            trial.DropIdleExchangers();
            (current, trial) = (trial, current);
            score = Untidiness.Of(current);
            if (score < BestScore - Untidiness.Tie)
            {
                Best = current.Clone();
                BestScore = score;
            }
        }
    }

    /// <summary>A side that is split or is a misplaced heater or cooler, if a few draws find one.</summary>
    private Side FaultySide()
    {
        var side = new Side(random.Next(current.Piping.Sides));
        for (int draw = random.Next(MostDraws);
            draw > 0 && !current.Piping[side].IsSplit && !Untidiness.IsMisplacedUtility(current, side);
            draw--)
        {
            side = new(random.Next(current.Piping.Sides));
        }

        return side;
    }

    private bool Change(Side side)
    {
        int stream = current.Piping.StreamOf(side);
        if (Untidiness.IsMisplacedUtility(current, side) && random.Chance(ToEndChance))
        {
            trial.Piping.Move(side, Slot.EndOf(stream));
            return true;
        }

        BranchRules rules = current.Piping[stream].Rules;
        if (current.Piping[side].IsSplit && rules != BranchRules.All && random.Chance(RuleChance))
        {
            trial.Piping[stream].Rules |= random.Chance(AllRulesChance) ? BranchRules.All
                : random.Chance(0.5) ? BranchRules.KeepsTarget
                : BranchRules.AvoidsTrickle;
            trial.Piping.Touch(stream);
            return trial.Piping[stream].Rules != rules;
        }

        return repiper.Change(trial, side)
            && (random.Chance(SingleChance) || repiper.Change(trial, random.Chance(0.5) ? side.Opposite : FaultySide()));
    }
}
