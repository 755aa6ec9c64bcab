using HeatIntegration.Domain;
using HeatIntegration.Matching;
using HeatIntegration.Solvers;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>An LP on HiGHS that places each subnetwork's heat through an answer's units. It is given none of the answer's loads.</summary>
internal static class ConfirmingProgram
{
    private const double LargestDuty = 1e5;

    public static bool Confirms(MatchResult result) =>
        result.Targets.Periods.Where(target => !target.Period.IsShort).All(target => target.Subnetworks.All(subnetwork => Serves(
            subnetwork,
            [.. result.Units.Where(unit => result.CountRule == CountRule.Pairs || unit.Subnetworks.GetValueOrDefault(target.Period.Name, -1) == subnetwork.Index)
                .Select(unit => new StreamPair(unit.Hot, unit.Cold))])));

    private static bool Serves(Subnetwork subnetwork, HashSet<StreamPair> pairs)
    {
        var model = new LinearModelBuilder();
        SubnetworkMember[] members = [.. subnetwork.Hot, .. subnetwork.Cold];
        double scale = LargestDuty / members.Max(member => member.Duty);
        var rows = members.ToDictionary(member => member, member => member.Heat.Select(_ => new List<Term>()).ToArray());
        var misses = new List<(int Variable, SubnetworkMember Member)>();
        for (int interval = 0; interval < subnetwork.IntervalCount; interval++)
        {
            foreach (var cold in subnetwork.Cold.Where(cold => cold.Heat[interval] > 0))
            {
                misses.Add((Share(1, rows[cold][interval]), cold));
                foreach (var hot in subnetwork.Hot.Where(hot => pairs.Contains(new(hot.Name, cold.Name))))
                {
                    rows[hot][interval].Add(new(Share(0, rows[cold][interval]), 1));
                }
            }

            foreach (var hot in subnetwork.Hot)
            {
                int residual = Share(0, rows[hot][interval]);
                if (interval + 1 < subnetwork.IntervalCount)
                {
                    rows[hot][interval + 1].Add(new(residual, -1));
                }
                else
                {
                    misses.Add((residual, hot));
                }
            }

            foreach (var member in members)
            {
                model.AddConstraint(member.Heat[interval] * scale, member.Heat[interval] * scale, rows[member][interval]);
            }
        }

        var solution = new HighsSolver().Solve(model.Build());
        return solution.HasSolution && misses.GroupBy(miss => miss.Member).All(member =>
            member.Sum(miss => solution.Values[miss.Variable]) <= (Tolerance.Balance * member.Key.Duty * scale) + (Tolerance.Rounding * LargestDuty));

        int Share(double cost, List<Term> row)
        {
            row.Add(new(model.AddVariable(0, double.PositiveInfinity, cost), 1));
            return row[^1].Variable;
        }
    }
}
