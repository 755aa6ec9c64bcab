using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Walks through networks that serve every period, towards the tidiest.</summary>
internal sealed class TidyChain : IChain
{
    private readonly Dice dice;
    private readonly LoadBalancer balancer;
    private readonly Repiper repiper;
    private Candidate current;
    private Candidate trial;
    private double score;

    public TidyChain(Candidate start, Dice dice, Deadline deadline)
    {
        (this.dice, balancer, repiper) = (dice, new(deadline), new(start.Plant, dice));
        (current, trial) = (start.Clone(), new(start.Plant));
        (Best, BestScore) = (start, score = Untidiness.Of(start));
    }

    public Candidate Best { get; private set; }

    public double BestScore { get; private set; }

    public long Work => balancer.Program.Work;

    public void Learn(Candidate best, double score)
    {
        (Best, BestScore, this.score) = (best, score, score);
        current.CopyFrom(best);
    }

    public void Advance()
    {
        balancer.Program.Charge(10 + (current.Units * current.Operations.Length / 4));
        trial.CopyFrom(current);
        int side = FaultySide();
        if (!Change(side))
        {
            return;
        }

        // One more split now and then is the way between two tidy networks.
        double allowed = Math.Max(score, dice.Chance(0.02) ? BestScore + Untidiness.Split : 0) + Untidiness.Tie;
        if (Untidiness.Of(trial) < score - (Untidiness.Split / 100))
        {
            trial.Manners.AsSpan().Clear();
        }

        if (Untidiness.Of(trial) <= allowed && balancer.TryServe(trial))
        {
            trial.DropIdleUnits();
            (current, trial, score) = (trial, current, Untidiness.Of(trial));
            if (score < BestScore - Untidiness.Tie)
            {
                (Best, BestScore) = (current.Clone(), score);
            }
        }
    }

    /// <summary>A side that is split, is on a piped utility or is a misplaced heater or cooler, if a few draws find one.</summary>
    private int FaultySide()
    {
        int side = dice.Next(2 * current.Units);
        for (int draw = dice.Next(8); draw > 0 && !current.Layout[side].IsSplit && !Untidiness.IsMisplacedUtility(current, side); draw--)
        {
            side = dice.Next(2 * current.Units);
        }

        return side;
    }

    private bool Change(int side)
    {
        int lane = current.Layout[side].Lane;
        if (Untidiness.IsMisplacedUtility(current, side) && dice.Chance(0.3))
        {
            trial.Layout.Move(side, new(lane));
            return true;
        }

        if (current.Layout[side].IsSplit && current.Manners[lane] != Untidiness.AllManners && dice.Chance(0.2))
        {
            Manners wanted = dice.Chance(0.6) ? Untidiness.AllManners : dice.Chance(0.5) ? Manners.KeepsTarget : Manners.AvoidsTrickle;
            trial.Manners[lane] |= wanted;
            trial.Layout.Relink(lane, 0);
            return trial.Manners[lane] != current.Manners[lane];
        }

        return repiper.Change(trial, side) && (dice.Chance(0.7) || repiper.Change(trial, dice.Chance(0.5) ? side ^ 1 : FaultySide()));
    }
}
