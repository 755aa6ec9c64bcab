using HeatIntegration.Execution;

namespace HeatIntegration.Networks.Search;

/// <summary>Repipes the lanes of a network with its loads held still, to bring it near to keeping its approaches. It needs no LP, so it is a quick start.</summary>
internal sealed class OrderAnnealer(Candidate candidate, Dice dice)
{
    private const int MovesPerUnit = 150;

    /// <summary>A split that gains nothing only makes the LPs larger.</summary>
    private const double SplitPenalty = 1e-5;

    private readonly Candidate trial = new(candidate.Plant);
    private readonly Repiper repiper = new(candidate.Plant, dice);

    /// <summary>Returns the number of exchangers that it looked at.</summary>
    public long Run(Deadline deadline)
    {
        foreach (Operation operation in candidate.Operations)
        {
            operation.Tally();
        }

        trial.CopyFrom(candidate);
        (int moves, long looks) = (MovesPerUnit * candidate.Units, 0);
        for (int move = 0; move < moves && (move % 16 > 0 || !deadline.IsOver); move++)
        {
            int side = dice.Next(2 * candidate.Units), lane = candidate.Layout[side].Lane;
            if (repiper.Rearrange(trial.Layout, side))
            {
                foreach (Operation operation in trial.Operations)
                {
                    Sharing.Apportion(operation, lane);
                }

                double temperature = 0.03 * candidate.Operations.Length * Math.Pow(1e-3, (double)move / moves);
                bool accepted = trial.Layout.KeepsBranchLimit(lane) && Excess(trial, lane) <= Excess(candidate, lane) + (temperature * dice.Uphill());
                CopyLane(accepted ? trial : candidate, accepted ? candidate : trial, lane);
                looks += candidate.Operations.Length * candidate.Layout.SidesOn(lane).Length;
            }
            else
            {
                CopyLane(candidate, trial, lane);
            }
        }

        return looks;
    }

    private static void CopyLane(Candidate from, Candidate to, int lane)
    {
        to.Layout.CopyLane(from.Layout, lane);
        for (int period = 0; period < from.Operations.Length; period++)
        {
            foreach (int side in from.Layout.SidesOn(lane))
            {
                to.Operations[period][side] = from.Operations[period][side];
            }
        }
    }

    /// <summary>The load over capacity on a lane, and more where the inlets cross, so that even a hopeless unit shows the way.</summary>
    private static double Excess(Candidate network, int lane)
    {
        double excess = 0;
        foreach (int side in network.Layout.SidesOn(lane))
        {
            excess += network.Layout[side].Link == Link.NewBranch ? SplitPenalty : 0;
            foreach (Operation operation in network.Operations)
            {
                if (operation.Loads[side >> 1] is > 0 and var load && operation.CapacityOf(side >> 1) is var capacity && capacity < load)
                {
                    double crossing = Math.Max(0, -operation.EntryAt(side).Level - operation.EntryAt(side ^ 1).Level) / operation.Period.LevelRange;
                    excess += (load - capacity + (load * Math.Min(crossing, 1))) / operation.Period.MeanDuty;
                }
            }
        }

        return excess;
    }
}
