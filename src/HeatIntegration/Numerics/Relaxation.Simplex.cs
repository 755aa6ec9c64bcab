using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace HeatIntegration.Numerics;

// These tolerances steer the pivoting only. No bound depends on them.
internal sealed partial class Relaxation
{
    private const double Feasible = 1e-6;
    private const double SmallestPivot = 1e-6;
    private const double CostSlack = 1e-9;
    private const double Negligible = 1e-11;
    private const int PivotsBetweenRebuilds = 5_000;

    private readonly int[] candidates;
    private int pivotsSinceRebuild;

    /// <summary>The reduced costs behind the last safe bound: moving a variable off its cheaper end raises that bound at this rate.</summary>
    public double[] SafeCosts { get; }

    /// <summary>Whether the last solve ran out of pivots.</summary>
    public bool IsUnfinished { get; private set; }

    /// <summary>Pivots until the cuts hold, the bound passes the threshold or the pivots run out. Gives a safe bound, infinite if nothing is feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Solve(double threshold, int mostPivots)
    {
        if (pivotsSinceRebuild > PivotsBetweenRebuilds)
        {
            Rebuild();
        }

        for (int pivots = 0; !(IsUnfinished = pivots == mostPivots) && WorstRow() is >= 0 and int row; pivots++)
        {
            double direction = Values[basic[row]] < Lower[basic[row]] ? 1 : -1;
            int column = ChooseColumn(tableau[row], direction);
            if (column < 0)
            {
                if (SafeBound(tableau[row], -direction, basic[row]) > Negligible * count * 100)
                {
                    return double.PositiveInfinity;
                }

                pivotsSinceRebuild = int.MaxValue;
                break;
            }

            Pivot(row, column, direction > 0 ? Lower[basic[row]] : Upper[basic[row]]);
            if (Objective > threshold + 0.01 && SafeBound(reducedCosts, 1, -1) is var early && early > threshold)
            {
                return early;
            }
        }

        double bound = SafeBound(reducedCosts, 1, -1);
        pivotsSinceRebuild = Math.Abs(bound - Objective) < 0.01 * Math.Max(1, Objective / 10) ? pivotsSinceRebuild : int.MaxValue;
        return double.IsFinite(bound) ? bound : double.NegativeInfinity;
    }

    /// <summary>Adds a multiple of one row to another, and gives the squared length of the result. The width is fixed, so every machine rounds alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double AddMultiple(double[] target, double[] source, double factor)
    {
        var to = MemoryMarshal.Cast<double, Vector256<double>>(target.AsSpan());
        var from = MemoryMarshal.Cast<double, Vector256<double>>(source.AsSpan())[..to.Length];
        Vector256<double> times = Vector256.Create(factor), even = Vector256<double>.Zero, odd = even;
        for (int at = 1; at < to.Length; at += 2)
        {
            Vector256<double> first = to[at - 1] + (from[at - 1] * times), second = to[at] + (from[at] * times);
            (to[at - 1], to[at]) = (first, second);
            even += first * first;
            odd += second * second;
        }

        Work += 1 + (stride >> 6);
        even += odd;
        return even[0] + even[1] + even[2] + even[3];
    }

    /// <summary>By dual steepest edge; -1 if all rows hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WorstRow()
    {
        int worst = -1;
        double most = 0;
        for (int row = 0; row < rows; row++)
        {
            int variable = basic[row];
            double below = Lower[variable] - Values[variable], above = Values[variable] - Upper[variable], miss = below > above ? below : above;
            if (miss > Feasible && miss * miss > most * (1 + squaredNorms[row]))
            {
                (worst, most) = (row, miss * miss / (1 + squaredNorms[row]));
            }
        }

        return worst;
    }

    /// <summary>Harris's ratio test: of the columns whose reduced cost runs out about first, the one with the largest entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseColumn(double[] row, double direction)
    {
        int listed = 0, chosen = -1;
        double step = double.PositiveInfinity, largest = 0;
        for (int column = 0; column < count; column++)
        {
            double entry = row[column] * direction, size = Math.Abs(entry);
            int variable = nonbasic[column];
            if (size > SmallestPivot && (entry > 0 ? Values[variable] < Upper[variable] - 0.5 : variable < count && Values[variable] > Lower[variable] + 0.5))
            {
                candidates[listed++] = column;
                double room = Math.Abs(reducedCosts[column]) + CostSlack;
                step = room < step * size ? room / size : step;
            }
        }

        foreach (int column in candidates.AsSpan(0, listed))
        {
            double size = Math.Abs(row[column]);
            (chosen, largest) = size > largest && Math.Abs(reducedCosts[column]) <= step * size ? (column, size) : (chosen, largest);
        }

        Work += 4 + (count >> 2) + (rows >> 2);
        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int row, int column, double value)
    {
        double[] pivotRow = tableau[row];
        int leaving = basic[row], entering = nonbasic[column];
        double inverse = 1 / pivotRow[column];
        Shift(column, (value - Values[leaving]) * inverse);
        Values[leaving] = value;
        pivotRow[column] = -1;
        for (int at = 0; at < pivotRow.Length; at++)
        {
            pivotRow[at] = Math.Abs(pivotRow[at]) > Negligible ? -pivotRow[at] * inverse : 0;
        }

        squaredNorms[row] = AddMultiple(pivotRow, pivotRow, 0);
        for (int other = 0; other < rows; other++)
        {
            double factor = tableau[other][column];
            if (other != row && factor != 0)
            {
                tableau[other][column] = 0;
                squaredNorms[other] = Math.Abs(factor) > Negligible ? AddMultiple(tableau[other], pivotRow, factor) : squaredNorms[other];
            }
        }

        double cost = reducedCosts[column];
        reducedCosts[column] = 0;
        AddMultiple(reducedCosts, pivotRow, cost);
        (basic[row], nonbasic[column], place[entering], place[leaving]) = (entering, leaving, row, ~column);
        pivotsSinceRebuild++;
    }

    /// <summary>
    /// The Lagrangian bound for the multipliers that a row gives the cuts, which holds whatever they are (Neumaier and Shcherbina).
    /// For the row of a basic variable the costs are left out, and a result above zero shows that nothing is feasible.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SafeBound(double[] row, double sign, int owner)
    {
        if (owner < 0)
        {
            costs.CopyTo(SafeCosts, 0);
        }
        else
        {
            Array.Clear(SafeCosts);
        }

        double bound = owner >= count ? Charge(cuts[owner - count]!, 1) : 0;
        for (int column = 0; column < count; column++)
        {
            if (nonbasic[column] >= count && row[column] * sign > Negligible)
            {
                bound += Charge(cuts[nonbasic[column] - count]!, Math.Min(row[column] * sign, 1 / SmallestPivot));
            }
        }

        for (int variable = 0; variable < count; variable++)
        {
            bound += SafeCosts[variable] * (SafeCosts[variable] > 0 ? Lower[variable] : Upper[variable]);
        }

        Work += count >> 2;
        return bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Charge(Cut cut, double multiplier)
    {
        for (int term = 0; term < cut.Variables.Length; term++)
        {
            SafeCosts[cut.Variables[term]] -= multiplier * cut.Coefficients[term];
        }

        Work += 1 + (cut.Variables.Length >> 3);
        return multiplier * cut.Least;
    }
}
