using System.Runtime.CompilerServices;
using HeatIntegration.Execution;

namespace HeatIntegration.Numerics;

/// <summary>Maximises c x subject to A x &lt;= b and finite bounds on x, where x = 0 is feasible. Not thread-safe.</summary>
/// <remarks>Rows are drafted term by term. Each is scaled for the simplex, or left out where the bounds already see to it.</remarks>
internal sealed class BoxedProgram(WorkMeter meter, Deadline deadline)
{
    /// <summary>Stands for a column that is fixed at zero, or a row that was left out.</summary>
    public const int None = -1;

    private readonly DenseSimplex simplex = new(meter);
    private readonly List<Row> rows = [];
    private Column[] columns = [];
    private int[] drafted = [];
    private int draftLength;

    public int Columns { get; private set; }

    public void Clear()
    {
        Columns = 0;
        rows.Clear();
        simplex.Rows.Clear();
    }

    /// <summary>Adds an unknown of about unit size, which may move from zero or less to zero or more.</summary>
    public int AddColumn(double lower, double upper)
    {
        if (Columns == columns.Length)
        {
            Array.Resize(ref columns, 2 * (Columns + 16));
            Array.Resize(ref drafted, columns.Length);
        }

        columns[Columns] = new() { Lower = double.MinNative(0, lower), Upper = double.MaxNative(0, upper) };
        return Columns++;
    }

    /// <summary>Adds to the objective.</summary>
    public void AddGain(int column, double gain) => columns[column].Gain += gain;

    /// <summary>Adds a term to the draft.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTerm(int column, double coefficient)
    {
        if (column != None)
        {
            ref Column entry = ref columns[column];
            if (!entry.IsDrafted)
            {
                entry.IsDrafted = true;
                drafted[draftLength++] = column;
            }

            entry.Draft += coefficient;
        }
    }

    /// <summary>Adds a multiple of the draft to the objective, and clears the draft.</summary>
    public void CommitGain(double factor)
    {
        foreach (int column in drafted.AsSpan(0, draftLength))
        {
            columns[column].Gain += factor * columns[column].Draft;
        }

        ClearDraft();
    }

    /// <summary>Keeps the draft from exceeding a limit, and clears it. Returns the row, or <see cref="None"/>.</summary>
    public int CommitRow(double limit)
    {
        limit = double.MaxNative(0, limit);
        double size = 0;
        double most = 0;
        foreach (int column in drafted.AsSpan(0, draftLength))
        {
            ref Column entry = ref columns[column];
            size = double.MaxNative(size, Math.Abs(entry.Draft));
            most += entry.Draft * (entry.Draft > 0 ? entry.Upper : entry.Lower);
        }

        bool canBind = most > limit;
        if (canBind)
        {
            foreach (int column in drafted.AsSpan(0, draftLength))
            {
                simplex.Rows.Add(column, columns[column].Draft / size);
            }

            simplex.Rows.EndRow();
            rows.Add(new(limit / size, size));
        }

        ClearDraft();
        return canBind ? rows.Count - 1 : None;
    }

    /// <summary>Returns the gain. It stops once that is enough, or at the deadline, and the solution is then still feasible.</summary>
    public double Maximise(double enough)
    {
        simplex.Reset(Columns);
        for (int column = 0; column < Columns; column++)
        {
            simplex.SetBounds(column, columns[column].Lower, columns[column].Upper);
            simplex.Objective[column] = columns[column].Gain;
        }

        for (int row = 0; row < rows.Count; row++)
        {
            simplex.SetLimit(row, rows[row].Limit);
        }

        return simplex.Maximise(enough, deadline);
    }

    public double ValueOf(int column) => column == None ? 0 : simplex.ValueOf(column);

    /// <summary>The gain for each unit added to a row's limit.</summary>
    public double DualOf(int row) => row == None ? 0 : simplex.DualOf(row) / rows[row].Size;

    /// <summary>The gain from easing a row by about its own size.</summary>
    public double WorthOf(int row) => row == None ? 0 : simplex.DualOf(row);

    /// <summary>What no solution can exceed. It holds even if the simplex stopped short.</summary>
    /// <remarks>For any duals y &gt;= 0: c x &lt;= y b + the most that (c - y A) x reaches within the bounds.</remarks>
    public double CertifiedGain()
    {
        double gain = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            double dual = simplex.DualOf(row);
            gain += dual * rows[row].Limit;
            foreach (SparseRows.Entry entry in simplex.Rows[row])
            {
                AddTerm(entry.Column, dual * entry.Coefficient);
            }
        }

        foreach (Column column in columns.AsSpan(0, Columns))
        {
            double reduced = column.Gain - column.Draft;
            gain += reduced * (reduced > 0 ? column.Upper : column.Lower);
        }

        ClearDraft();
        return gain;
    }

    private void ClearDraft()
    {
        foreach (int column in drafted.AsSpan(0, draftLength))
        {
            columns[column].Draft = 0;
            columns[column].IsDrafted = false;
        }

        draftLength = 0;
    }

    private struct Column
    {
        public double Lower;
        public double Upper;
        public double Gain;
        public double Draft;
        public bool IsDrafted;
    }

    /// <summary>Its entries and its limit have been divided by its size.</summary>
    private readonly record struct Row(double Limit, double Size);
}
