using HeatIntegration.Design.Model;
using HeatIntegration.Domain;
using HeatIntegration.Networks.Pipework;
using HeatIntegration.Operation;
using HeatIntegration.Thermal;

namespace HeatIntegration.Design.Rules;

/// <summary>Keeps the least load and the required matches, each of which asks for a load in some period.</summary>
/// <remarks>
/// It gives each exchanger a floor in the period in which it is busiest. The steps then treat that like a stream's target.
/// </remarks>
internal static class LoadFloors
{
    /// <summary>Sets the floors anew after a move. Returns whether that leaves some period with a greater deficit.</summary>
    public static bool Renew(Candidate candidate)
    {
        if (!candidate.Problem.HasFloors)
        {
            return false;
        }

        Array.ForEach(candidate.Points, static point => point.Floors.Clear());
        for (int exchanger = 0; exchanger < candidate.Exchangers; exchanger++)
        {
            if (candidate.PeakOf(exchanger) > 0)
            {
                Raise(candidate, exchanger, LeastLoadOf(candidate, exchanger));
            }
        }

        foreach (RequiredLoad required in candidate.Problem.Required)
        {
            if (LeaderOf(candidate, required) is { } leader)
            {
                // A match that is required at no load must still stay.
                Raise(candidate, leader, Math.Max(Math.Max(required.Load, LeastLoadOf(candidate, leader)), Tolerance.Approach));
            }
        }

        bool isHarder = false;
        foreach (OperatingPoint point in candidate.Points)
        {
            double before = point.Deficit;
            point.Tally();
            point.IsSettled &= point.Deficit <= before;
            isHarder |= point.Deficit > before;
        }

        return isHarder;
    }

    /// <summary>Gives each required pair that has no exchanger an idle one, at both supplies, where it can pass most.</summary>
    public static void AddRequired(Candidate candidate)
    {
        Slot FirstOn(int stream) => candidate.Piping[stream].IsPiped && candidate.Piping.SidesOn(stream) is [var first, ..]
            ? new(stream, first, Joint.SectionBefore)
            : Slot.EndOf(stream);
        foreach (RequiredLoad required in candidate.Problem.Required.Where(required => LeaderOf(candidate, required) is null))
        {
            candidate.Add(FirstOn(required.Hot), FirstOn(required.Cold));
        }
    }

    /// <summary>Whether every required pair has an exchanger.</summary>
    public static bool HasRequired(Candidate candidate)
    {
        foreach (RequiredLoad required in candidate.Problem.Required)
        {
            if (LeaderOf(candidate, required) is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the loads keep both rules, whatever floors they were given.</summary>
    public static bool AreKept(Candidate candidate)
    {
        bool areKept = true;
        for (int exchanger = 0; exchanger < candidate.Exchangers && candidate.Problem.HasFloors; exchanger++)
        {
            areKept &= candidate.PeakOf(exchanger) is var peak && (peak == 0 || Reaches(peak, LeastLoadOf(candidate, exchanger)));
        }

        foreach (RequiredLoad required in candidate.Problem.Required)
        {
            areKept &= LeaderOf(candidate, required) is { } leader
                && candidate.PeakOf(leader) is > 0 and var peak
                && Reaches(peak, required.Load);
        }

        return areKept;
    }

    /// <summary>The exchanger of a pair that has the largest load; null if it has none.</summary>
    public static int? LeaderOf(Candidate candidate, RequiredLoad required)
    {
        int? leader = null;
        foreach (Side side in candidate.Piping.SidesOn(required.Hot))
        {
            bool isOfPair = candidate.Piping.StreamOf(side.Opposite) == required.Cold;
            leader = isOfPair && (leader is not { } other || candidate.PeakOf(side.Exchanger) > candidate.PeakOf(other))
                ? side.Exchanger
                : leader;
        }

        return leader;
    }

    private static bool Reaches(double load, double floor) => load >= floor * (1 - (Tolerance.Rule / 2));

    private static double LeastLoadOf(Candidate candidate, int exchanger) =>
        candidate.Piping.FittingOf(exchanger) is null && Trim.At(candidate, exchanger) is null ? candidate.Problem.Problem.MinLoad : 0;

    /// <summary>
    /// In the busiest of the periods that could reach the floor; and of those that are as busy, in the one that could pass most.
    /// </summary>
    private static void Raise(Candidate candidate, int exchanger, double floor)
    {
        (OperatingPoint Point, (bool, double, double) Rank) best = (candidate.Points[0], (false, -1, 0));
        foreach (OperatingPoint point in candidate.Points)
        {
            Exchange fresh =
                Exchange.Between(new(point.CurveAt(Side.Hot(exchanger)), 0, 1), new(point.CurveAt(Side.Cold(exchanger)), 0, 1));
            double most = point.Loads[exchanger] >= floor ? floor : Math.Min(point.ScaleOf(exchanger), Approach.Capacity(fresh));
            (bool, double, double) rank = (Reaches(most, floor), point.Loads[exchanger], most);
            best = rank.CompareTo(best.Rank) > 0 ? (point, rank) : best;
        }

        best.Point.Floors[exchanger] = Math.Max(best.Point.Floors[exchanger], floor);
    }
}
