using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Design.Rules;
using HeatIntegration.Execution;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Starts;

/// <summary>Heaters and coolers alone, and any required matches: the start that needs no match set.</summary>
internal static class BareNetwork
{
    /// <summary>A stream may need a second utility for what the first cannot reach, or has no capacity for.</summary>
    private const int MostUtilitiesInRow = 3;

    /// <summary>It is the network of last resort, so it gets this long even when the time is up.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    /// <summary>Null where the free utilities cannot serve every period so, within the rules.</summary>
    public static Candidate? Build(DesignProblem problem, Deadline? deadline = null)
    {
        var candidate = new Candidate(problem);
        if (!candidate.Points.All(point => Complete(candidate, point)))
        {
            return null;
        }

        LoadFloors.AddRequired(candidate);
        var placer = new HeatPlacer(deadline?.Remaining > Grace ? deadline : new(Grace));
        return (!LoadFloors.Renew(candidate) || Sharing.TryServe(candidate, placer)) && candidate.IsBuildable ? candidate : null;
    }

    private static bool Complete(Candidate candidate, OperatingPoint point)
    {
        Repair.Apply(point);
        for (int count = 0; count < MostUtilitiesInRow && !point.IsServed; count++)
        {
            UtilityFiller.Fill(candidate, point, null);
            Repair.Apply(point);
        }

        return point.IsServed;
    }
}
