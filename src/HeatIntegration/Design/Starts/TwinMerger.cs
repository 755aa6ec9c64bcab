using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Starts;

/// <summary>Merges exchangers of one pair wherever new shares alone keep every approach. It needs no linear program.</summary>
internal static class TwinMerger
{
    public static void MergeAll(Candidate candidate, Deadline deadline)
    {
        for (bool hasMerged = true; hasMerged;)
        {
            hasMerged = false;
            for (int stream = 0; stream < candidate.Problem.HotStreams; stream++)
            {
                hasMerged |= MergeAlong(candidate, stream, deadline);
            }

            candidate.DropIdleExchangers();
        }
    }

    /// <summary>
    /// Tries to give each exchanger's loads to the last of the same pair, or the reverse. Returns whether any is now idle.
    /// </summary>
    private static bool MergeAlong(Candidate candidate, int stream, Deadline deadline)
    {
        bool merged = false;
        Dictionary<int, int> lastWith = [];
        foreach (Side side in candidate.Piping.SidesOn(stream))
        {
            int partner = candidate.Piping.StreamOf(side.Opposite);
            bool hasTwin = lastWith.TryGetValue(partner, out int twin) && !deadline.IsOver;
            bool keepsTwin = hasTwin && TryShift(candidate, side.Exchanger, twin);
            merged |= keepsTwin || (hasTwin && TryShift(candidate, twin, side.Exchanger));
            lastWith[partner] = keepsTwin ? twin : side.Exchanger;
        }

        return merged;
    }

    private static bool TryShift(Candidate candidate, int from, int to)
    {
        int hot = candidate.Piping.StreamOf(Side.Hot(from));
        int cold = candidate.Piping.StreamOf(Side.Cold(from));
        Side[] sides = [.. candidate.Piping.SidesOn(hot), .. candidate.Piping.SidesOn(cold)];
        List<Before> undo = [];
        foreach (OperatingPoint point in candidate.Points.Where(point => point.Loads[from] > 0))
        {
            undo.Add(new(point, point.Loads[from], point.Loads[to], Array.ConvertAll(sides, side => point[side])));
            point.Loads[to] += point.Loads[from];
            point.Loads[from] = 0;
            point.Trace(cold);
            Sharing.Apportion(point, hot);
            Sharing.Apportion(point, cold);
            if (!sides.All(side => KeepsLimits(point, side.Exchanger)))
            {
                undo.ForEach(before => before.Restore(from, to, sides));
                return false;
            }
        }

        return true;
    }

    private static bool KeepsLimits(OperatingPoint point, int exchanger) =>
        point.Loads[exchanger] is var load && (load == 0 || load <= Repair.Allowed(point, exchanger, load) * (1 + Tolerance.Placed));

    private sealed record Before(OperatingPoint Point, double FromLoad, double ToLoad, Inflow[] Inflows)
    {
        public void Restore(int from, int to, Side[] sides)
        {
            Point.Loads[from] = FromLoad;
            Point.Loads[to] = ToLoad;
            for (int index = 0; index < sides.Length; index++)
            {
                Point[sides[index]] = Inflows[index];
            }
        }
    }
}
