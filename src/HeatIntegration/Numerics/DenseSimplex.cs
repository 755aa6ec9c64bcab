using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HeatIntegration.Execution;

namespace HeatIntegration.Numerics;

/// <summary>
/// Maximises c x subject to A x &lt;= b and bounds on x, where x = 0 is feasible: the step of a successive linear program.
/// </summary>
/// <remarks>
/// A search solves thousands of these each second, and a general solver's start-up would cost more than the solve.
/// Most rows never bind, so the tableau has a row only for each basic column. That of a basic slack follows when it is needed:
/// <code>row of slack i = sum over the columns j of A(i,j) x (the unit row of j if it is nonbasic, else minus the row of j)</code>
/// Every point that it visits is feasible, so it may stop anywhere. Scale rows and columns to about 1. Not thread-safe.
/// </remarks>
internal sealed class DenseSimplex(WorkMeter meter)
{
    /// <summary>A program with more rows x columns may take long enough to overrun a deadline.</summary>
    private const int Large = 100_000;

    private const double Optimality = 1e-9;
    private const double Feasibility = 1e-11;
    private const double SmallestPivot = 1e-8;
    private const double Dust = 1e-13;

    /// <summary>The columns, and then the slack of each row.</summary>
    private Variable[] variables = [];

    /// <summary>The variable at each place of a tableau row, and the column whose row each is.</summary>
    private int[] nonbasic = [], basic = [];

    private double[] table = [];
    private double[] gains = [];
    private double[] edgeWeights = [];
    private double[] slackRates = [];
    private int[] filledPlaces = [];

    /// <summary>The basic variables that the entering one moves: first the columns, then the slacks.</summary>
    private Motion[] motions = [];

    private int movedColumns;
    private int basicColumns;
    private int stride;

    public int Columns { get; private set; }

    /// <summary>A. Write it before <see cref="Reset"/>.</summary>
    public SparseRows Rows { get; } = new();

    /// <summary>The coefficients c; fill them before solving.</summary>
    public Span<double> Objective => gains.AsSpan(0, Columns);

    /// <summary>Starts a new program on the rows, with no objective, every limit zero and every column fixed at zero.</summary>
    public void Reset(int columns)
    {
        Columns = columns;
        basicColumns = 0;
        stride = ((columns / Vector<double>.Count) + 1) * Vector<double>.Count;
        Reserve();
        gains.AsSpan(0, stride).Clear();
        edgeWeights.AsSpan(0, stride).Fill(1);
        for (int column = 0; column < columns; column++)
        {
            nonbasic[column] = column;
            variables[column] = new() { Place = column };
        }

        variables.AsSpan(columns, Rows.Count).Fill(new() { Upper = double.PositiveInfinity, IsBasic = true });
        meter.Add((100 + stride) * Rows.Count);
    }

    /// <summary>Bounds a column, from zero or less to zero or more.</summary>
    public void SetBounds(int column, double lower, double upper) =>
        variables[column] = new() { Place = column, Lower = lower, Upper = upper };

    /// <summary>Sets a row's b, which is zero or more.</summary>
    public void SetLimit(int row, double limit) => variables[Columns + row].Value = limit;

    /// <summary>Solves, and returns the objective. Stops early once that reaches <paramref name="enough"/>, or at the deadline.</summary>
    public double Maximise(double enough, Deadline deadline)
    {
        bool isLarge = (long)Rows.Count * Columns >= Large;
        double objective = 0;
        for (int pivots = (3 * (Rows.Count + Columns)) + 20; pivots > 0 && objective < enough; pivots--)
        {
            int place = ChoosePlace();
            if (place < 0 || (isLarge && deadline.IsOver))
            {
                break;
            }

            double direction = Math.Sign(gains[place]);
            ReadOnlySpan<Motion> moved = Follow(place);
            ref Variable entering = ref variables[nonbasic[place]];
            double step = entering.Room(-direction);
            int leaving = ChooseLeaving(moved, direction, ref step);
            if (double.IsPositiveInfinity(step))
            {
                break;
            }

            objective += Math.Abs(gains[place]) * step;
            foreach (Motion motion in moved)
            {
                variables[motion.Variable].Value -= direction * step * motion.Rate;
            }

            if (leaving < 0)
            {
                entering.Value = direction > 0 ? entering.Upper : entering.Lower;
                continue;
            }

            entering.Value += direction * step;
            ref Variable blocking = ref variables[moved[leaving].Variable];
            blocking.Value = direction * moved[leaving].Rate > 0 ? blocking.Lower : blocking.Upper;
            Pivot(moved[leaving], place);
        }

        return objective;
    }

    /// <summary>A column's value after solving.</summary>
    public double ValueOf(int column) => Math.Clamp(variables[column].Value, variables[column].Lower, variables[column].Upper);

    /// <summary>What the objective would gain for each unit added to a row's limit, after solving.</summary>
    public double DualOf(int row) => variables[Columns + row] is { IsBasic: false } slack ? Math.Max(0, -gains[slack.Place]) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<double> row, ReadOnlySpan<double> other, double factor)
    {
        Span<Vector<double>> target = MemoryMarshal.Cast<double, Vector<double>>(row);
        ReadOnlySpan<Vector<double>> source = MemoryMarshal.Cast<double, Vector<double>>(other)[..target.Length];
        var scale = new Vector<double>(factor);
        for (int index = 0; index < target.Length; index++)
        {
            target[index] -= scale * source[index];
        }
    }

    private Span<double> RowAt(int index) => table.AsSpan(index * stride, stride);

    private void Reserve()
    {
        if (gains.Length < stride)
        {
            gains = new double[2 * stride];
            edgeWeights = new double[2 * stride];
            nonbasic = new int[2 * stride];
            basic = new int[2 * stride];
            filledPlaces = new int[2 * stride];
        }

        if (variables.Length <= Columns + Rows.Count)
        {
            variables = new Variable[2 * (Columns + Rows.Count + 1)];
            motions = new Motion[variables.Length];
            slackRates = new double[variables.Length];
        }

        int cells = (Math.Min(Columns, Rows.Count) + 1) * stride;
        table = table.Length < cells ? new double[2 * cells] : table;
    }

    /// <summary>Devex pricing, which matters here because the origin is highly degenerate.</summary>
    private int ChoosePlace()
    {
        (int Place, double Score) best = (-1, 0);
        for (int place = 0; place < Columns; place++)
        {
            double gain = gains[place];
            if (gain * gain > best.Score * edgeWeights[place])
            {
                ref Variable variable = ref variables[nonbasic[place]];
                if (gain > Optimality ? variable.Value < variable.Upper : gain < -Optimality && variable.Value > variable.Lower)
                {
                    best = (place, gain * gain / edgeWeights[place]);
                }
            }
        }

        return best.Place;
    }

    /// <summary>How fast each basic variable falls as the one at this place rises.</summary>
    private ReadOnlySpan<Motion> Follow(int place)
    {
        Span<double> rates = slackRates.AsSpan(0, Rows.Count);
        rates.Clear();
        int count = 0;
        for (int index = 0, cell = place; index < basicColumns; index++, cell += stride)
        {
            motions[count] = new(basic[index], table[cell]);
            count += Math.Abs(table[cell]) > Dust ? 1 : 0;
        }

        movedColumns = count;
        foreach (Motion motion in motions.AsSpan(0, count))
        {
            Rows.AddColumnTo(rates, motion.Variable, -motion.Rate);
        }

        if (nonbasic[place] < Columns)
        {
            Rows.AddColumnTo(rates, nonbasic[place], 1);
        }

        for (int row = 0; row < rates.Length; row++)
        {
            motions[count] = new(Columns + row, rates[row]);
            count += Math.Abs(rates[row]) > Dust & variables[Columns + row].IsBasic ? 1 : 0;
        }

        meter.Add(100 + (4 * (Rows.Count + Columns)) + (24 * count) + (32 * movedColumns));
        return motions.AsSpan(0, count);
    }

    /// <summary>
    /// Harris's ratio test: of the variables that block first, give or take the tolerance, the one with the largest pivot.
    /// </summary>
    private int ChooseLeaving(ReadOnlySpan<Motion> moved, double direction, ref double step)
    {
        double reach = step;
        foreach (Motion motion in moved)
        {
            double size = Math.Abs(motion.Rate);
            double room = variables[motion.Variable].Room(direction * motion.Rate) + Feasibility;
            reach = size > SmallestPivot && room < reach * size ? room / size : reach;
        }

        (int Index, double Size) best = (-1, SmallestPivot);
        for (int index = reach < step ? 0 : moved.Length; index < moved.Length; index++)
        {
            double size = Math.Abs(moved[index].Rate);
            if (size > best.Size && variables[moved[index].Variable].Room(direction * moved[index].Rate) / size is var far && far <= reach)
            {
                best = (index, size);
                step = far;
            }
        }

        return best.Index;
    }

    private void Pivot(Motion leaving, int place)
    {
        int index = leaving.Variable < Columns ? variables[leaving.Variable].Place : WriteRowOfSlack(leaving.Variable - Columns);
        Span<double> pivotRow = RowAt(index);
        ReadOnlySpan<int> filled = Scale(pivotRow, place, 1 / leaving.Rate);
        bool isSparse = filled.Length * 5 < stride;
        foreach (Motion motion in motions.AsSpan(0, movedColumns))
        {
            if (motion.Variable != leaving.Variable)
            {
                Eliminate(RowAt(variables[motion.Variable].Place), pivotRow, place, isSparse ? filled : []);
            }
        }

        Eliminate(gains.AsSpan(0, stride), pivotRow, place, []);
        meter.Add(movedColumns * (isSparse ? 3 * filled.Length : stride / 2));

        int entering = nonbasic[place];
        nonbasic[place] = leaving.Variable;
        variables[leaving.Variable].Seat(place, isBasic: false);
        basic[index] = entering;
        variables[entering].Seat(index, isBasic: true);
        if (entering >= Columns && index < --basicColumns)
        {
            RowAt(basicColumns).CopyTo(pivotRow);
            basic[index] = basic[basicColumns];
            variables[basic[index]].Place = index;
        }
    }

    /// <summary>Adds a row to the tableau, and returns its index.</summary>
    private int WriteRowOfSlack(int row)
    {
        Span<double> written = RowAt(basicColumns);
        written.Clear();
        foreach (SparseRows.Entry entry in Rows[row])
        {
            ref Variable column = ref variables[entry.Column];
            if (column.IsBasic)
            {
                Subtract(written, RowAt(column.Place), entry.Coefficient);
            }
            else
            {
                written[column.Place] += entry.Coefficient;
            }
        }

        return basicColumns++;
    }

    /// <summary>Returns the places at which the row is not zero.</summary>
    private ReadOnlySpan<int> Scale(Span<double> pivotRow, int place, double inverse)
    {
        double weight = edgeWeights[place];
        pivotRow[place] = 1;
        edgeWeights[place] = 1;
        int filled = 0;
        for (int index = 0; index < Columns; index++)
        {
            filledPlaces[filled] = index;
            filled += pivotRow[index] != 0 ? 1 : 0;
        }

        foreach (int index in filledPlaces.AsSpan(0, filled))
        {
            double value = pivotRow[index] * inverse;
            pivotRow[index] = Math.Abs(value) > Dust ? value : 0;
            edgeWeights[index] = double.MaxNative(edgeWeights[index], double.MinNative(value * value * weight, 1e12));
        }

        return filledPlaces.AsSpan(0, filled);
    }

    /// <summary>It works only at the filled places, where those are given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(Span<double> row, ReadOnlySpan<double> pivotRow, int place, ReadOnlySpan<int> filled)
    {
        double factor = row[place];
        row[place] = 0;
        if (filled.IsEmpty)
        {
            Subtract(row, pivotRow, factor);
        }

        foreach (int index in filled)
        {
            row[index] -= factor * pivotRow[index];
        }
    }

    private readonly record struct Motion(int Variable, double Rate);

    private struct Variable
    {
        public double Value, Lower, Upper;

        /// <summary>Its row of the tableau if it is a basic column, or its place in each row if it is nonbasic.</summary>
        public int Place;

        public bool IsBasic;

        /// <summary>How far it can go while it falls at this rate.</summary>
        public readonly double Room(double rate) => double.MaxNative(0, rate > 0 ? Value - Lower : Upper - Value);

        public void Seat(int place, bool isBasic)
        {
            Place = place;
            IsBasic = isBasic;
        }
    }
}
