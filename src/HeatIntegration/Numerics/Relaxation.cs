using System.Runtime.CompilerServices;

namespace HeatIntegration.Numerics;

/// <summary>A small LP over boxed variables whose rows come and go, kept as a dense tableau for the dual simplex method.</summary>
/// <remarks>
/// A re-solve takes microseconds, where a call to a general solver takes most of a millisecond. Nothing rests on the tableau's accuracy:
/// <see cref="SafeBound"/> works from the cuts themselves. Variable <c>count + slot</c> is the sum of the cut in that slot.
/// </remarks>
internal sealed partial class Relaxation
{
    private readonly int count;
    private readonly int stride;
    private readonly double[] costs;
    private readonly double[] workingCosts;
    private readonly Cut?[] cuts;
    private readonly Stack<int> freeSlots;

    // Row r says how basic[r] moves with each nonbasic variable. A variable's place is its row, or the complement of its column.
    private readonly double[][] tableau;
    private readonly double[] squaredNorms;
    private readonly double[] reducedCosts;
    private readonly int[] basic;
    private readonly int[] nonbasic;
    private readonly int[] place;
    private int rows;

    /// <param name="costs">Zero or more.</param>
    /// <param name="nudges">Tiny changes to the costs, which break the ties that would stall the simplex method.</param>
    /// <param name="upper">The variables run from zero to these.</param>
    public Relaxation(double[] costs, double[] nudges, double[] upper)
    {
        (this.costs, count, stride) = (costs, costs.Length, (costs.Length + 7) & ~7);
        int slots = (2 * count) + 64;
        workingCosts = [.. costs.Zip(nudges, (cost, nudge) => cost + nudge)];
        (cuts, freeSlots) = (new Cut?[slots], new(Enumerable.Range(0, slots).Reverse()));
        (tableau, squaredNorms, basic) = (new double[slots][], new double[slots], new int[slots]);
        (reducedCosts, nonbasic, place) = (new double[stride], new int[count], new int[count + slots]);
        (Values, Lower, Upper) = (new double[count + slots], new double[count + slots], [.. upper, .. Enumerable.Repeat(double.PositiveInfinity, slots)]);
        (SafeCosts, candidates) = (new double[count], new int[count]);
        Rebuild();
    }

    public double[] Values { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>Close to the LP's value, but no proof of anything.</summary>
    public double Objective { get; private set; }

    public long Work { get; private set; }

    public bool HasRoom => freeSlots.Count > 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetBounds(int variable, double lower, double upper)
    {
        (Lower[variable], Upper[variable]) = (lower, upper);
        if (place[variable] < 0)
        {
            int column = ~place[variable];
            Shift(column, (reducedCosts[column] >= 0 ? lower : upper) - Values[variable]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Cut cut)
    {
        int slot = freeSlots.Pop();
        (cuts[slot], cut.IsLoaded) = (cut, true);
        Load(slot);
    }

    /// <summary>Takes out the cuts that do not hold the solution where it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DropSlackCuts(double slack, long now)
    {
        for (int row = rows - 1; row >= 0; row--)
        {
            int variable = basic[row];
            if (variable >= count && Values[variable] > Lower[variable] + slack)
            {
                var cut = cuts[variable - count]!;
                (cut.IsLoaded, cut.LastUsed, cuts[variable - count]) = (false, now, null);
                freeSlots.Push(variable - count);
                rows--;
                (tableau[row], tableau[rows]) = (tableau[rows], tableau[row]);
                (basic[row], squaredNorms[row]) = (basic[rows], squaredNorms[rows]);
                place[basic[row]] = row;
            }
        }
    }

    /// <summary>Starts again from the cuts, which sheds all rounding error.</summary>
    public void Rebuild()
    {
        (rows, pivotsSinceRebuild, Objective) = (0, 0, 0);
        for (int variable = 0; variable < count; variable++)
        {
            (nonbasic[variable], place[variable], reducedCosts[variable], Values[variable]) = (variable, ~variable, workingCosts[variable], workingCosts[variable] >= 0 ? Lower[variable] : Upper[variable]);
            Objective += workingCosts[variable] * Values[variable];
        }

        for (int slot = 0; slot < cuts.Length; slot++)
        {
            if (cuts[slot] is not null)
            {
                Load(slot);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int slot)
    {
        var cut = cuts[slot]!;
        double[] row = tableau[rows] ??= new double[stride];
        Array.Clear(row);
        for (int term = 0; term < cut.Variables.Length; term++)
        {
            int at = place[cut.Variables[term]];
            if (at >= 0)
            {
                AddMultiple(row, tableau[at], cut.Coefficients[term]);
            }
            else
            {
                row[~at] += cut.Coefficients[term];
            }
        }

        (Values[count + slot], Lower[count + slot]) = (cut.Sum(Values), cut.Least);
        (basic[rows], place[count + slot], squaredNorms[rows]) = (count + slot, rows, AddMultiple(row, row, 0));
        rows++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(int column, double step)
    {
        if (step == 0)
        {
            return;
        }

        Values[nonbasic[column]] += step;
        Objective += reducedCosts[column] * step;
        for (int row = 0; row < rows; row++)
        {
            Values[basic[row]] += tableau[row][column] * step;
        }

        Work += rows >> 3;
    }
}
