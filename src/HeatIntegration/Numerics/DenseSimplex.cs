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
/// Every point that it visits is feasible, so it may stop anywhere. Scale rows and columns to about 1. Not thread-safe.
/// </remarks>
internal sealed class DenseSimplex(WorkMeter meter)
{
    /// <summary>A table with more entries may take long enough to overrun a deadline.</summary>
    private const int LargeTable = 100_000;

    private const double Optimality = 1e-9;
    private const double Feasibility = 1e-11;
    private const double SmallestPivot = 1e-8;
    private const double Dust = 1e-13;

    private double[] table = [];
    private double[] gains = [];
    private double[] edgeWeights = [];
    private Variable[] nonbasic = [];
    private Variable[] basic = [];
    private double[] pivotColumn = [];
    private int[] pivotColumnRows = [];
    private int[] pivotRowColumns = [];
    private double[] outcome = [];
    private int stride;

    public int Columns { get; private set; }

    public int Rows { get; private set; }

    /// <summary>The coefficients c; fill them before solving.</summary>
    public Span<double> Objective => gains.AsSpan(0, Columns);

    /// <summary>Starts a new program, with no rows, no objective and every column fixed at zero.</summary>
    public void Reset(int columns)
    {
        (Columns, Rows) = (columns, 0);
        stride = (columns / Vector<double>.Count + 1) * Vector<double>.Count;
        if (gains.Length < stride)
        {
            gains = new double[2 * stride];
            edgeWeights = new double[2 * stride];
            nonbasic = new Variable[2 * stride];
            pivotRowColumns = new int[2 * stride];
        }

        gains.AsSpan(0, stride).Clear();
        edgeWeights.AsSpan(0, stride).Fill(1);
        for (int column = 0; column < columns; column++)
        {
            nonbasic[column] = new(column, 0, 0, 0);
        }
    }

    /// <summary>Bounds a column, from zero or less to zero or more.</summary>
    public void SetBounds(int column, double lower, double upper) => nonbasic[column] = new(column, 0, lower, upper);

    /// <summary>Adds a row that may not exceed <paramref name="limit"/>, which is zero or more. Fill its coefficients before adding another.</summary>
    public Span<double> AddRow(double limit)
    {
        if (table.Length < (Rows + 1) * stride)
        {
            Array.Resize(ref table, 2 * (Rows + 8) * stride);
        }

        if (basic.Length <= Rows)
        {
            Array.Resize(ref basic, 2 * (Rows + 8));
            pivotColumn = new double[basic.Length];
            pivotColumnRows = new int[basic.Length];
        }

        basic[Rows] = new(Columns + Rows, limit, 0, double.PositiveInfinity);
        Span<double> row = table.AsSpan(Rows++ * stride, stride);
        row.Clear();
        meter.Add(100 + stride);
        return row[..Columns];
    }

    /// <summary>Solves, and returns the objective. Stops early once that reaches <paramref name="enough"/>, or at the deadline.</summary>
    public double Maximise(double enough, Deadline deadline)
    {
        bool isLarge = (long)Rows * Columns >= LargeTable;
        double objective = 0;
        for (int pivots = 3 * (Rows + Columns) + 20; pivots > 0 && objective < enough; pivots--)
        {
            int column = ChooseColumn();
            if (column < 0 || (isLarge && deadline.IsOver))
            {
                break;
            }

            double direction = Math.Sign(gains[column]);
            int entries = GatherColumn(column);
            ref Variable entering = ref nonbasic[column];
            double step = direction > 0 ? entering.Upper - entering.Value : entering.Value - entering.Lower;
            int leaving = ChooseRow(entries, direction, ref step);
            if (double.IsPositiveInfinity(step))
            {
                break;
            }

            objective += Math.Abs(gains[column]) * step;
            for (int entry = 0; entry < entries; entry++)
            {
                basic[pivotColumnRows[entry]].Value -= direction * step * pivotColumn[entry];
            }

            if (leaving < 0)
            {
                entering.Value = direction > 0 ? entering.Upper : entering.Lower;
                continue;
            }

            entering.Value += direction * step;
            ref Variable blocking = ref basic[pivotColumnRows[leaving]];
            blocking.Value = direction * pivotColumn[leaving] > 0 ? blocking.Lower : blocking.Upper;
            (entering, blocking) = (blocking, entering);
            Pivot(leaving, column, entries);
        }

        Collect();
        return objective;
    }

    /// <summary>A column's value after solving.</summary>
    public double ValueOf(int column) => outcome[column];

    /// <summary>What the objective would gain for each unit added to a row's limit, after solving.</summary>
    public double DualOf(int row) => outcome[Columns + row];

    /// <summary>Devex pricing, which matters here because the origin is highly degenerate.</summary>
    private int ChooseColumn()
    {
        (int best, double bestScore) = (-1, 0);
        for (int column = 0; column < Columns; column++)
        {
            double gain = gains[column];
            if (gain * gain > bestScore * edgeWeights[column])
            {
                ref Variable variable = ref nonbasic[column];
                if (gain > Optimality ? variable.Value < variable.Upper : gain < -Optimality && variable.Value > variable.Lower)
                {
                    (best, bestScore) = (column, gain * gain / edgeWeights[column]);
                }
            }
        }

        return best;
    }

    private int GatherColumn(int column)
    {
        int entries = 0;
        for (int row = 0, at = column; row < Rows; row++, at += stride)
        {
            double value = table[at];
            pivotColumn[entries] = value;
            pivotColumnRows[entries] = row;
            entries += Math.Abs(value) > Dust ? 1 : 0;
        }

        meter.Add(100 + (4 * (Rows + Columns)) + (16 * entries));
        return entries;
    }

    /// <summary>Harris's ratio test: of the rows that block first, give or take the tolerance, the one with the largest pivot.</summary>
    private int ChooseRow(int entries, double direction, ref double step)
    {
        double reach = step;
        for (int entry = 0; entry < entries; entry++)
        {
            double rate = direction * pivotColumn[entry], size = Math.Abs(rate);
            double room = basic[pivotColumnRows[entry]].Room(rate) + Feasibility;
            if (size > SmallestPivot && room < reach * size)
            {
                reach = room / size;
            }
        }

        if (reach >= step)
        {
            return -1;
        }

        (int best, double largest) = (-1, SmallestPivot);
        for (int entry = 0; entry < entries; entry++)
        {
            double rate = direction * pivotColumn[entry], size = Math.Abs(rate);
            if (size > largest && basic[pivotColumnRows[entry]].Room(rate) is var room && room / size <= reach)
            {
                (best, largest, step) = (entry, size, room / size);
            }
        }

        return best;
    }

    private void Pivot(int leaving, int column, int entries)
    {
        Span<double> pivotRow = table.AsSpan(pivotColumnRows[leaving] * stride, stride);
        int filled = ScalePivotRow(pivotRow, column, 1 / pivotColumn[leaving]);
        ReadOnlySpan<int> filledColumns = pivotRowColumns.AsSpan(0, filled);
        bool sparse = filled * 5 < stride;
        for (int entry = 0; entry < entries; entry++)
        {
            if (entry != leaving)
            {
                Span<double> row = table.AsSpan(pivotColumnRows[entry] * stride, stride);
                row[column] = 0;
                if (sparse)
                {
                    SubtractSparse(row, pivotRow, pivotColumn[entry], filledColumns);
                }
                else
                {
                    SubtractDense(row, pivotRow, pivotColumn[entry]);
                }
            }
        }

        double gain = gains[column];
        gains[column] = 0;
        SubtractDense(gains.AsSpan(0, stride), pivotRow, gain);
        meter.Add(entries * (sparse ? 3 * filled : stride / 2));
    }

    private int ScalePivotRow(Span<double> pivotRow, int column, double inverse)
    {
        double weight = edgeWeights[column];
        (pivotRow[column], edgeWeights[column]) = (1, 1);
        int filled = 0;
        for (int index = 0; index < Columns; index++)
        {
            pivotRowColumns[filled] = index;
            filled += pivotRow[index] != 0 ? 1 : 0;
        }

        foreach (int index in pivotRowColumns.AsSpan(0, filled))
        {
            double value = pivotRow[index] * inverse;
            pivotRow[index] = Math.Abs(value) > Dust ? value : 0;
            edgeWeights[index] = double.MaxNative(edgeWeights[index], double.MinNative(value * value * weight, 1e12));
        }

        return filled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractSparse(Span<double> row, ReadOnlySpan<double> pivotRow, double factor, ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            row[column] -= factor * pivotRow[column];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractDense(Span<double> row, ReadOnlySpan<double> pivotRow, double factor)
    {
        Span<Vector<double>> target = MemoryMarshal.Cast<double, Vector<double>>(row);
        ReadOnlySpan<Vector<double>> source = MemoryMarshal.Cast<double, Vector<double>>(pivotRow)[..target.Length];
        var scale = new Vector<double>(factor);
        for (int index = 0; index < target.Length; index++)
        {
            target[index] -= scale * source[index];
        }
    }

    private void Collect()
    {
        if (outcome.Length < Columns + Rows)
        {
            outcome = new double[2 * (Columns + Rows)];
        }

        foreach (Variable variable in basic.AsSpan(0, Rows))
        {
            outcome[variable.Index] = variable.Index < Columns ? Math.Clamp(variable.Value, variable.Lower, variable.Upper) : 0;
        }

        for (int column = 0; column < Columns; column++)
        {
            Variable variable = nonbasic[column];
            outcome[variable.Index] = variable.Index < Columns ? variable.Value : Math.Max(0, -gains[column]);
        }
    }

    /// <summary>A column or, from index <see cref="Columns"/> on, a row's slack.</summary>
    private record struct Variable(int Index, double Value, double Lower, double Upper)
    {
        /// <summary>How far it can go while it falls at this rate.</summary>
        public readonly double Room(double rate) => double.MaxNative(0, rate > 0 ? Value - Lower : Upper - Value);
    }
}
