using System.Runtime.CompilerServices;
using HeatIntegration.Execution;

namespace HeatIntegration.Numerics;

/// <summary>Maximises c x subject to A x &lt;= b and finite bounds on x, where x = 0 is feasible. Not thread-safe.</summary>
/// <remarks>
/// A search solves thousands of these each second, and a general solver's start-up would cost more than the solve.
/// Rows are drafted term by term. Each is scaled for the simplex, or left out where the bounds already see to it.
/// A row or column may have a mark, by which a like program can start from this one's basis.
/// </remarks>
internal sealed class BoxedProgram
{
    /// <summary>Stands for a column that is fixed at zero, or a row that was left out.</summary>
    public const int None = -1;

    /// <summary>A smaller basis is found from nothing as soon as it is taken over.</summary>
    private const int SmallestBasisKept = 4;

    private readonly Tableau tableau;
    private readonly PrimalSimplex primal;
    private readonly DualSimplex dual;
    private readonly List<Row> rows = [];
    private Column[] columns = [];
    private double[] objective = [];
    private int[] drafted = [];
    private int draftLength;

    /// <summary>The former basis: its columns, its rows and their lengths.</summary>
    private int[] basicColumns = [], tightRows = [], tightLengths = [];

    public BoxedProgram(WorkMeter meter, Deadline deadline)
    {
        tableau = new(meter);
        primal = new(tableau, deadline);
        dual = new(tableau, meter, deadline);
    }

    public int Columns { get; private set; }

    public void Clear()
    {
        Columns = 0;
        rows.Clear();
        tableau.Rows.Clear();
    }

    /// <summary>Adds an unknown of about unit size, which may move from zero or less to zero or more.</summary>
    public int AddColumn(double lower, double upper, int mark = None)
    {
        if (Columns == columns.Length)
        {
            Array.Resize(ref columns, 2 * (Columns + 16));
            Array.Resize(ref objective, columns.Length);
            Array.Resize(ref drafted, columns.Length);
            Array.Resize(ref basicColumns, columns.Length);
        }

        columns[Columns] = new() { Lower = double.MinNative(0, lower), Upper = double.MaxNative(0, upper), Mark = mark };
        objective[Columns] = 0;
        return Columns++;
    }

    /// <summary>Adds to the objective.</summary>
    public void AddGain(int column, double gain) => objective[column] += gain;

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
            objective[column] += factor * columns[column].Draft;
        }

        ClearDraft();
    }

    /// <summary>Keeps the draft from exceeding a limit, and clears it. Returns the row, or <see cref="None"/>.</summary>
    public int CommitRow(double limit, int mark = None)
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
                tableau.Rows.Add(column, columns[column].Draft / size);
            }

            tableau.Rows.EndRow();
            rows.Add(new(limit / size, size, mark));
        }

        ClearDraft();
        return canBind ? rows.Count - 1 : None;
    }

    /// <summary>Returns the gain. It stops once that is enough, or at the deadline, and the solution is then still feasible.</summary>
    public double Maximise(double enough)
    {
        Reset();
        tableau.Price(objective);
        return primal.Maximise(enough);
    }

    /// <summary>The same, from a former basis.</summary>
    /// <param name="enough">The gain that will do.</param>
    /// <param name="basis">By mark: the columns that were basic and the rows that were tight. It is left with those that now are.</param>
    public double Maximise(double enough, Span<bool> basis)
    {
        double gain = Resume(basis) ? GoOn(enough) : Maximise(enough);
        Record(basis);
        return gain;
    }

    public double ValueOf(int column) =>
        column == None ? 0 : Math.Clamp(tableau.Variables[column].Value, columns[column].Lower, columns[column].Upper);

    /// <summary>The gain for each unit added to a row's limit.</summary>
    public double DualOf(int row) => row == None ? 0 : WorthOf(row) / rows[row].Size;

    /// <summary>The gain from easing a row by about its own size.</summary>
    public double WorthOf(int row) =>
        row != None && tableau.Variables[Columns + row] is { IsBasic: false } slack ? Math.Max(0, -tableau.Gains[slack.Place]) : 0;

    /// <summary>What no solution can exceed. It holds even if the simplex stopped short.</summary>
    /// <remarks>For any duals y &gt;= 0: c x &lt;= y b + the most that (c - y A) x reaches within the bounds.</remarks>
    public double CertifiedGain()
    {
        double gain = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            double worth = WorthOf(row);
            gain += worth * rows[row].Limit;
            foreach (SparseRows.Entry entry in tableau.Rows[row])
            {
                AddTerm(entry.Column, worth * entry.Coefficient);
            }
        }

        for (int column = 0; column < Columns; column++)
        {
            double reduced = objective[column] - columns[column].Draft;
            gain += reduced * (reduced > 0 ? columns[column].Upper : columns[column].Lower);
        }

        ClearDraft();
        return gain;
    }

    private void Reset()
    {
        tableau.Reset(Columns);
        Span<Tableau.Variable> variables = tableau.Variables;
        for (int column = 0; column < Columns; column++)
        {
            variables[column].Lower = columns[column].Lower;
            variables[column].Upper = columns[column].Upper;
        }

        for (int row = 0; row < rows.Count; row++)
        {
            variables[Columns + row].Value = rows[row].Limit;
        }
    }

    /// <summary>Returns whether the former basis led to a feasible point.</summary>
    private bool Resume(ReadOnlySpan<bool> basis)
    {
        if (tightRows.Length < rows.Count)
        {
            tightRows = new int[2 * rows.Count];
            tightLengths = new int[tightRows.Length];
        }

        int tight = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            tightRows[tight] = row;
            tightLengths[tight] = (tableau.Rows[row].Length * rows.Count) + row;
            tight += rows[row].Mark != None && basis[rows[row].Mark] ? 1 : 0;
        }

        if (tight < SmallestBasisKept)
        {
            return false;
        }

        int basic = 0;
        for (int column = 0; column < Columns; column++)
        {
            basicColumns[basic] = column;
            basic += columns[column].Mark != None && basis[columns[column].Mark] ? 1 : 0;
        }

        Array.Sort(tightLengths, tightRows, 0, tight);
        Reset();
        tableau.Adopt(basicColumns.AsSpan(0, basic), tightRows.AsSpan(0, tight));
        tableau.Price(objective);
        return dual.Restore();
    }

    private double GoOn(double enough)
    {
        double gain = 0;
        for (int column = 0; column < Columns; column++)
        {
            gain += objective[column] * ValueOf(column);
        }

        tableau.Price(objective);
        return gain + primal.Maximise(enough - gain);
    }

    private void Record(Span<bool> basis)
    {
        basis.Clear();
        ReadOnlySpan<Tableau.Variable> variables = tableau.Variables;
        for (int index = 0; index < variables.Length; index++)
        {
            bool isColumn = index < Columns;
            int mark = isColumn ? columns[index].Mark : rows[index - Columns].Mark;
            if (mark != None && variables[index].IsBasic == isColumn)
            {
                basis[mark] = true;
            }
        }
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
        public double Draft;
        public int Mark;
        public bool IsDrafted;
    }

    /// <summary>Its entries and its limit have been divided by its size.</summary>
    private readonly record struct Row(double Limit, double Size, int Mark);
}
