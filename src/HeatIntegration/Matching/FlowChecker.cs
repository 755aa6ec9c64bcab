using HeatIntegration.Domain;
using HeatIntegration.Matching.Model;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>Checks heat flows against a period's subnetworks by plain sums. It shares nothing with the searches.</summary>
internal static class FlowChecker
{
    /// <summary>Whether all heat is placed, none runs uphill or over a pinch, and none passes between a pair that may not match.</summary>
    public static bool Accepts(PeriodTarget target, IEnumerable<IntervalFlow> flows)
    {
        var duties = MatchGraph.DutiesIn(target);
        var bySubnetwork = flows.ToLookup(flow => flow.Subnetwork);
        return bySubnetwork.All(group => group.Key >= 0 && group.Key < target.Subnetworks.Length)
            && target.Subnetworks.All(subnetwork => Accepts(target.Problem, subnetwork, duties, bySubnetwork[subnetwork.Index]));
    }

    /// <summary>The same for one subnetwork, given the whole duty of each of its members.</summary>
    public static bool Accepts(Problem problem, Subnetwork subnetwork, Dictionary<string, double> duties, IEnumerable<IntervalFlow> flows)
    {
        var hot = subnetwork.Hot.ToDictionary(member => member.Name, member => (member.IsUtility, Left: member.Heat.ToArray()), StringComparer.Ordinal);
        var cold = subnetwork.Cold.ToDictionary(member => member.Name, member => (member.IsUtility, Left: member.Heat.ToArray()), StringComparer.Ordinal);
        foreach (var flow in flows)
        {
            int interval = flow.Interval - subnetwork.FirstInterval;
            if (!(flow.Heat > 0) || interval < 0 || interval >= subnetwork.IntervalCount
                || !hot.TryGetValue(flow.Hot, out var giver) || !cold.TryGetValue(flow.Cold, out var taker)
                || (giver.IsUtility && taker.IsUtility) || problem.ForbiddenMatches.Contains(new(flow.Hot, flow.Cold)))
            {
                return false;
            }

            giver.Left[interval] -= flow.Heat;
            taker.Left[interval] -= flow.Heat;
        }

        double rounding = Tolerance.Rounding * duties.Values.Max();
        double Allowed(string name) => (Tolerance.Balance * duties[name]) + rounding;
        return hot.All(member => Cascades(member.Value.Left, Allowed(member.Key)))
            && cold.All(member => member.Value.Left.Sum(Math.Abs) <= Allowed(member.Key));
    }

    private static bool Cascades(double[] surplus, double allowed)
    {
        double residual = 0;
        return surplus.All(heat => (residual += heat) >= -allowed) && residual <= allowed;
    }
}
