using HeatIntegration.Design.Model;
using HeatIntegration.Design.Rules;
using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Cost;

/// <summary>Puts each heater and cooler after the recovery on its stream where that costs nothing, so that it holds the outlet.</summary>
/// <remarks>The cost cannot tell the two orders apart on a stream that keeps one temperature, or for a heater that is idle.</remarks>
internal static class UtilityOrder
{
    public static void PutLast(Candidate candidate, CostObjective objective)
    {
        double cost = objective.CostOf(candidate);
        double allowed = cost + (Tolerance.Placed * Math.Abs(cost));
        var trial = new Candidate(candidate.Problem);
        for (int stream = 0; stream < candidate.Piping.Streams; stream++)
        {
            for (int position = 1; position < candidate.Piping.SidesOn(stream).Length; position++)
            {
                Side first = candidate.Piping.SidesOn(stream)[position - 1];
                Side second = candidate.Piping.SidesOn(stream)[position];
                if (AreOutOfOrder(candidate, first, second)
                    && TrySwap(trial.CopyFrom(candidate), first, second)
                    && objective.CostOf(trial) <= allowed)
                {
                    candidate.CopyFrom(trial);
                    position = 0;
                }
            }
        }
    }

    /// <summary>Two exchangers that both stand keep their order.</summary>
    private static bool AreOutOfOrder(Candidate candidate, Side first, Side second)
    {
        EditablePiping piping = candidate.Piping;
        return candidate.StreamAt(first.Opposite).IsUtility
            && !candidate.HasUtility(second.Exchanger)
            && !piping[first].IsSplit
            && !piping[second].IsSplit
            && (piping.FittingOf(first.Exchanger) is null || piping.FittingOf(second.Exchanger) is null);
    }

    private static bool TrySwap(Candidate trial, Side first, Side second)
    {
        trial.Piping.Swap(first, second);
        LoadFloors.Renew(trial);
        foreach (OperatingPoint point in trial.Points)
        {
            point.Normalise();
            Repair.Apply(point);
        }

        return trial.IsServed;
    }
}
