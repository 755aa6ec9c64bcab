using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HeatIntegration.Execution;

namespace HeatIntegration.Numerics;

/// <summary>The basis of A x + slacks = b, with each variable's value and bounds. Not thread-safe.</summary>
/// <remarks>
/// Most rows never bind, so it has a row only for each basic column. That of a basic slack follows when it is needed:
/// <code>row of slack i = sum over the columns j of A(i,j) x (the unit row of j if it is nonbasic, else minus the row of j)</code>
/// Each nonbasic variable has a place in every row. It may lie between its bounds.
/// </remarks>
internal sealed class Tableau(WorkMeter meter)
{
    private const double Dust = 1e-13;

    /// <summary>A row of a former basis is passed over if it offers no larger pivot.</summary>
    private const double SmallestFormerPivot = 1e-3;

    private Variable[] variables = [];

    /// <summary>The variable at each place, and the column whose row each is.</summary>
    private int[] nonbasic = [], basic = [];

    private double[] table = [];
    private double[] gains = [];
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

    /// <summary>The columns, and then the slack of each row.</summary>
    public Span<Variable> Variables => variables.AsSpan(0, Columns + Rows.Count);

    /// <summary>By place: the variable there.</summary>
    public ReadOnlySpan<int> Nonbasic => nonbasic.AsSpan(0, Columns);

    /// <summary>By place: what the objective gains as the variable there rises.</summary>
    public Span<double> Gains => gains.AsSpan(0, Columns);

    public ref Variable At(int place) => ref variables[nonbasic[place]];

    /// <summary>Makes every slack basic and every column nonbasic, all at zero. The columns are fixed until they get bounds.</summary>
    public void Reset(int columns)
    {
        Columns = columns;
        basicColumns = 0;
        stride = ((columns / Vector<double>.Count) + 1) * Vector<double>.Count;
        Reserve();
        gains.AsSpan(0, stride).Clear();
        for (int column = 0; column < columns; column++)
        {
            nonbasic[column] = column;
            variables[column] = new() { Place = column };
        }

        variables.AsSpan(columns, Rows.Count).Fill(new() { Upper = double.PositiveInfinity, IsBasic = true });
        meter.Add((100 + stride) * Rows.Count);
    }

    /// <summary>After a reset, makes these columns basic in place of these rows' slacks, as far as they fit. No value changes.</summary>
    /// <param name="columns">Their order is lost.</param>
    /// <param name="rows">The tableau stays sparse longest if the shortest come first.</param>
    public void Adopt(Span<int> columns, ReadOnlySpan<int> rows)
    {
        for (int next = 0; next < rows.Length && !columns.IsEmpty; next++)
        {
            int slack = Columns + rows[next];
            Span<double> pivotRow = RowOf(slack);
            int chosen = LargestAmong(pivotRow, columns);
            meter.Add((Rows[rows[next]].Length * stride / 2) + (2 * (columns.Length + basicColumns)));
            if (chosen >= 0)
            {
                int place = columns[chosen];
                columns[chosen] = columns[^1];
                columns = columns[..^1];
                PivotBlindly(pivotRow, place);
                Exchange(slack, place);
            }
        }
    }

    /// <summary>Works out <see cref="Gains"/> from the objective's coefficients.</summary>
    public void Price(ReadOnlySpan<double> objective)
    {
        for (int place = 0; place < Columns; place++)
        {
            gains[place] = nonbasic[place] < Columns ? objective[nonbasic[place]] : 0;
        }

        for (int index = 0; index < basicColumns; index++)
        {
            Subtract(gains.AsSpan(0, stride), RowAt(index), objective[basic[index]]);
        }

        meter.Add(basicColumns * stride / 2);
    }

    /// <summary>Moves the nonbasic variables all at once, each by so much, and the basic ones with them.</summary>
    public void MoveAll(ReadOnlySpan<double> changes)
    {
        int moved = 0;
        for (int place = 0; place < Columns; place++)
        {
            filledPlaces[moved] = place;
            moved += changes[place] != 0 ? 1 : 0;
            Shift(nonbasic[place], changes[place]);
        }

        for (int index = 0; index < basicColumns; index++)
        {
            ReadOnlySpan<double> row = RowAt(index);
            double fall = 0;
            foreach (int place in filledPlaces.AsSpan(0, moved))
            {
                fall += row[place] * changes[place];
            }

            Shift(basic[index], -fall);
        }

        meter.Add((2 * moved * basicColumns) + (30 * Columns));
    }

    /// <summary>How fast each basic variable falls as the one at this place rises.</summary>
    public ReadOnlySpan<Motion> Follow(int place)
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

    /// <summary>Moves the variable at the place that was followed, and the basic ones with it.</summary>
    public void Move(int place, ReadOnlySpan<Motion> moved, double change)
    {
        At(place).Value += change;
        foreach (Motion motion in moved)
        {
            variables[motion.Variable].Value -= change * motion.Rate;
        }
    }

    /// <summary>By place: how fast a basic variable falls as the one there rises. A slack's row lasts until the next call.</summary>
    public Span<double> RowOf(int variable)
    {
        if (variable < Columns)
        {
            return RowAt(variables[variable].Place);
        }

        Span<double> written = RowAt(basicColumns);
        written.Clear();
        foreach (SparseRows.Entry entry in Rows[variable - Columns])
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

        return written;
    }

    /// <summary>Exchanges a basic variable for the one at the place that was followed. Returns where its new row is not zero.</summary>
    /// <param name="leaving">The basic variable.</param>
    /// <param name="pivotRow">Its row, which becomes that of the one that enters.</param>
    /// <param name="place">The place.</param>
    public ReadOnlySpan<int> Pivot(int leaving, Span<double> pivotRow, int place)
    {
        ReadOnlySpan<int> filled = Scale(pivotRow, place);
        bool isSparse = filled.Length * 5 < stride;
        foreach (Motion motion in motions.AsSpan(0, movedColumns))
        {
            if (motion.Variable != leaving)
            {
                Eliminate(RowAt(variables[motion.Variable].Place), pivotRow, place, isSparse ? filled : []);
            }
        }

        Eliminate(gains.AsSpan(0, stride), pivotRow, place, []);
        meter.Add(movedColumns * (isSparse ? 3 * filled.Length : stride / 2));
        return filled;
    }

    /// <summary>Completes a pivot: the two variables change roles, and the row of a slack that has become basic is dropped.</summary>
    public void Exchange(int leaving, int place)
    {
        int index = leaving < Columns ? variables[leaving].Place : basicColumns++;
        int entering = nonbasic[place];
        nonbasic[place] = leaving;
        variables[leaving].Seat(place, isBasic: false);
        basic[index] = entering;
        variables[entering].Seat(index, isBasic: true);
        if (entering >= Columns && index < --basicColumns)
        {
            RowAt(basicColumns).CopyTo(RowAt(index));
            basic[index] = basic[basicColumns];
            variables[basic[index]].Place = index;
        }
    }

    /// <summary>The index, among the places, of the largest pivot; -1 if none will do.</summary>
    private static int LargestAmong(ReadOnlySpan<double> row, ReadOnlySpan<int> places)
    {
        (int Index, double Size) best = (-1, SmallestFormerPivot);
        for (int index = 0; index < places.Length; index++)
        {
            if (Math.Abs(row[places[index]]) is var size && size > best.Size)
            {
                best = (index, size);
            }
        }

        return best.Index;
    }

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

    private Span<double> RowAt(int index) => table.AsSpan(index * stride, stride);

    /// <summary>Changes one variable. A column takes the basic slacks of its rows with it.</summary>
    private void Shift(int variable, double change)
    {
        variables[variable].Value += change;
        for (int next = change != 0 && variable < Columns ? Rows.LastOf(variable) : -1; next >= 0; next = Rows.At(next).Above)
        {
            ref readonly SparseRows.Entry entry = ref Rows.At(next);
            ref Variable slack = ref variables[Columns + entry.Row];
            slack.Value -= slack.IsBasic ? change * entry.Coefficient : 0;
        }
    }

    /// <summary>Pivots on the row of a slack with no regard to values or gains, which is several times quicker.</summary>
    private void PivotBlindly(Span<double> pivotRow, int place)
    {
        double inverse = 1 / pivotRow[place];
        pivotRow[place] = 1;
        foreach (ref Vector<double> part in MemoryMarshal.Cast<double, Vector<double>>(pivotRow))
        {
            part *= inverse;
        }

        for (int index = 0, cell = place; index < basicColumns; index++, cell += stride)
        {
            if (Math.Abs(table[cell]) > Dust)
            {
                Eliminate(RowAt(index), pivotRow, place, []);
                meter.Add(stride / 2);
            }
        }
    }

    private ReadOnlySpan<int> Scale(Span<double> pivotRow, int place)
    {
        double inverse = 1 / pivotRow[place];
        pivotRow[place] = 1;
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
        }

        return filledPlaces.AsSpan(0, filled);
    }

    private void Reserve()
    {
        if (gains.Length < stride)
        {
            gains = new double[2 * stride];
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

    internal readonly record struct Motion(int Variable, double Rate);

    internal struct Variable
    {
        public double Value, Lower, Upper;

        /// <summary>Its row if it is a basic column, or its place in each row if it is nonbasic.</summary>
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
