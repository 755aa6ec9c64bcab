using HeatIntegration.Design.Model;
using HeatIntegration.Design.Moves;
using HeatIntegration.Operation;

namespace HeatIntegration.Design.Starts;

/// <summary>Heaters and coolers alone: the start that needs no matches and no linear program.</summary>
internal static class BareNetwork
{
    /// <summary>A stream may need a second utility for what the first cannot reach, or has no capacity for.</summary>
    private const int MostUtilitiesInRow = 3;

    /// <summary>Null where the free utilities cannot serve every period so.</summary>
    public static Candidate? Build(DesignProblem problem)
    {
        var candidate = new Candidate(problem);
        return candidate.Points.All(point => Complete(candidate, point)) ? candidate : null;
    }

    /// <summary>Gives what one period still lacks to heaters and coolers, and returns whether that serves it.</summary>
    public static bool Complete(Candidate candidate, OperatingPoint point)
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
