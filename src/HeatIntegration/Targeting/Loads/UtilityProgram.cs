using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Numerics;

namespace HeatIntegration.Targeting.Loads;

/// <summary>The LP for one period's least utility cost, with the loads as its only unknowns.</summary>
/// <remarks>
/// All heat can be placed if and only if the totals balance and no set of cold streams, each taken down to some depth, needs more than
/// the hot streams that can reach it hold. There are many such rows and few bind, so each is added only when the loads break it.
/// </remarks>
internal sealed class UtilityProgram
{
    private readonly PeriodBalance balance;
    private readonly LexicographicSimplex simplex;

    private UtilityProgram(PeriodBalance balance, FreeLoad[] free)
    {
        this.balance = balance;
        double[][] objectives =
        [
            Array.ConvertAll(free, load => load.IsPhantom ? 1.0 : 0),
            Array.ConvertAll(free, load => load.Price),
            Array.ConvertAll(free, load => load.IsUtility ? 1.0 : 0),
            Array.ConvertAll(free, load => load.IsUtility ? 0 : 1.0),
        ];
        double[] preference = Array.ConvertAll(free, load => load.IsUtility ? -1.0 : 1);

        // Well inside the noise, so that a row that is kept is never seen as broken afterwards.
        simplex = new(Array.ConvertAll(free, load => new ValueRange(load.Least, load.Most)), objectives, preference, balance.Noise / 4);
    }

    private double[] Loads => simplex.Point;

    /// <summary>The best value of each free load; null if the deadline came first.</summary>
    public static double[]? Solve(PeriodBalance balance, Deadline deadline) => Solve(balance, balance.FreeLoads, deadline);

    /// <summary>The same with other bounds and prices for the balance's free loads.</summary>
    public static double[]? Solve(PeriodBalance balance, FreeLoad[] free, Deadline deadline)
    {
        var program = new UtilityProgram(balance, free);
        program.RequireTotalsToBalance();
        while (!deadline.IsOver)
        {
            if (!program.RequireEnoughHeat(program.TightestCascadeRow())
                && !(balance.HasForbiddenPairs && program.RequireEnoughHeat(new GroupRouting(balance, program.Loads, deadline).TightestRow())))
            {
                // A routing that was cut short proves nothing.
                return balance.HasForbiddenPairs && deadline.IsOver ? null : Array.ConvertAll(free, program.WithoutNoise);
            }
        }

        return null;
    }

    private double WithoutNoise(FreeLoad free) => free.WithoutNoise(Loads[free.Index], balance.Noise);

    private void RequireTotalsToBalance()
    {
        Require(Above(_ => balance.Grid.Count), 1);
        Require(Above(_ => balance.Grid.Count), -1);
    }

    /// <summary>Requires the hot groups to hold as much as the cold ones need, each within its own intervals. Returns whether the loads changed.</summary>
    private bool RequireEnoughHeat(IEnumerable<HeatSpan> row) => Require(row, 1);

    private IEnumerable<HeatSpan> Above(Func<HeatGroup, int> depthOf) => balance.Groups.Select(group => new HeatSpan(group, 0, depthOf(group)));

    private bool Require(IEnumerable<HeatSpan> row, double hotSign)
    {
        var coefficients = new double[Loads.Length];
        double constant = 0;
        foreach ((HeatGroup group, int start, int end) in row)
        {
            constant += group.AddHeatBetween(start, end, Loads, group.IsHot ? hotSign : -hotSign, coefficients);
        }

        return simplex.Require(coefficients, -constant);
    }

    /// <summary>
    /// The tightest row where only two utilities cannot match, found in one pass. Cold streams down to one boundary may draw on hot utilities
    /// down to there; cold utilities down to that boundary or a later one compete with them for the hot streams.
    /// </summary>
    private IEnumerable<HeatSpan> TightestCascadeRow()
    {
        (double leastHeating, int heatingDepth) = (0, 0);
        (double least, int upper, int lower) = (0, 0, 0);
        for (int boundary = 1; boundary <= balance.Grid.Count; boundary++)
        {
            (double heating, double cooling) = (0, 0);
            foreach (HeatGroup group in balance.Groups)
            {
                double surplus = (group.IsHot ? 1 : -1) * group.HeatAbove(boundary, Loads);
                (heating, cooling) = group.IsHot == group.IsUtility ? (heating + surplus, cooling) : (heating, cooling + surplus);
            }

            (leastHeating, heatingDepth) = heating < leastHeating ? (heating, boundary) : (leastHeating, heatingDepth);
            (least, upper, lower) = leastHeating + cooling < least ? (leastHeating + cooling, heatingDepth, boundary) : (least, upper, lower);
        }

        return Above(group => group.IsHot == group.IsUtility ? upper : lower);
    }
}
