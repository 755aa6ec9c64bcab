using HeatIntegration.Execution;
using HeatIntegration.Networks.Search;

namespace HeatIntegration.Operability.Search;

/// <summary>A step's linear program in its natural units. It scales rows and columns for the simplex, and leaves out those that cannot matter. Not thread-safe.</summary>
internal sealed class ScaledProgram(Deadline deadline)
{
    /// <summary>The <see cref="Work"/> that a search may spend on one hope: about a second of arithmetic.</summary>
    public const long FixedEffort = 1_500_000_000;

    /// <summary>A table with more entries may take long enough to overrun a deadline.</summary>
    private const int LargeTable = 100_000;

    private readonly DenseSimplex simplex = new();
    private readonly List<Column> columns = [];
    private readonly List<double> rowSizes = [];
    private readonly List<double> kept = [];
    private double[] draft = [];
    private bool keepsRows;

    public long Work => simplex.Work;

    private bool IsLarge => (long)simplex.Rows * simplex.Columns >= LargeTable;

    /// <summary>Starts a program whose variables are all fixed at zero.</summary>
    /// <param name="variables">How many there are.</param>
    /// <param name="certifies">Whether <see cref="CertifiedGain"/> will be asked for.</param>
    public void Reset(int variables, bool certifies)
    {
        draft = draft.Length == variables ? draft : new double[variables];
        keepsRows = certifies;
        columns.Clear();
        rowSizes.Clear();
        kept.Clear();
    }

    /// <summary>Lets a variable of about this size move, for this gain on each unit.</summary>
    public void Free(int variable, double size, double lower, double upper, double gain) =>
        columns.Add(new(variable, size, Math.Min(0, lower / size), Math.Max(0, upper / size), gain * size));

    /// <summary>Call once the variables are set, before any row.</summary>
    public void BeginRows()
    {
        simplex.Reset(columns.Count);
        for (int index = 0; index < columns.Count; index++)
        {
            simplex.SetBounds(index, columns[index].Lower, columns[index].Upper);
            simplex.Objective[index] = columns[index].Gain;
        }
    }

    /// <summary>A blank row to fill, by variable.</summary>
    public Span<double> Draft()
    {
        Array.Clear(draft);
        return draft;
    }

    /// <summary>Adds the draft, which may not exceed a limit. Returns its number, or -1 where it is left out, as when the bounds already see to that.</summary>
    public int Commit(double limit)
    {
        // A step that lacks rows is still cut back to the limits afterwards, so a large table is left unfinished at the deadline.
        if (IsLarge && deadline.IsOver)
        {
            return -1;
        }

        (double size, double reach, limit) = (0, 0, Math.Max(0, limit));
        foreach (Column column in columns)
        {
            double value = draft[column.Variable] * column.Size;
            if (value != 0)
            {
                size = Math.Max(size, Math.Abs(value));
                reach += value * (value > 0 ? column.Upper : column.Lower);
            }
        }

        if (!(reach > limit))
        {
            return -1;
        }

        Span<double> row = simplex.AddRow(limit / size);
        for (int index = 0; index < row.Length; index++)
        {
            row[index] = draft[columns[index].Variable] * columns[index].Size / size;
        }

        if (keepsRows)
        {
            kept.AddRange(row);
            kept.Add(limit / size);
        }

        rowSizes.Add(size);
        return rowSizes.Count - 1;
    }

    /// <summary>Returns the gain. It stops early once that is enough, or at the deadline, and the solution is then still feasible.</summary>
    public double Maximise(double enough)
    {
        if (!IsLarge)
        {
            return simplex.Maximise(enough);
        }

        double total = 0, gain;
        int pivots = 3 * (simplex.Rows + simplex.Columns);
        do
        {
            total += gain = simplex.Maximise(enough: double.Epsilon);
        }
        while (gain > 0 && total < enough && --pivots > 0 && !deadline.IsOver);
        return total;
    }

    /// <summary>The solution, by variable. It holds until the next draft.</summary>
    public ReadOnlySpan<double> Values()
    {
        Span<double> values = Draft();
        for (int index = 0; index < columns.Count; index++)
        {
            values[columns[index].Variable] = simplex.ValueOf(index) * columns[index].Size;
        }

        return values;
    }

    /// <summary>The gain for each unit added to a row's limit.</summary>
    public double DualOf(int row) => simplex.DualOf(row) / rowSizes[row];

    /// <summary>What no solution can exceed, worked out from the duals and the rows as given, so that it holds even if the simplex stopped short.</summary>
    public double CertifiedGain()
    {
        double[] reduced = [.. columns.Select(column => column.Gain), 0];
        for (int row = 0; row < rowSizes.Count; row++)
        {
            double dual = simplex.DualOf(row);
            for (int index = 0; dual > 0 && index < reduced.Length; index++)
            {
                reduced[index] -= dual * kept[(row * reduced.Length) + index];
            }
        }

        return columns.Select((column, index) => reduced[index] * (reduced[index] > 0 ? column.Upper : column.Lower)).Sum() - reduced[^1];
    }

    private readonly record struct Column(int Variable, double Size, double Lower, double Upper, double Gain);
}
