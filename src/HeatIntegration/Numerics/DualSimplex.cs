using HeatIntegration.Execution;
using static HeatIntegration.Numerics.Tableau;

namespace HeatIntegration.Numerics;

/// <summary>Takes a tableau with the basis of a like program to a feasible point near its maximum. Not thread-safe.</summary>
/// <remarks>
/// The rows that were tight are made tight at once, and the dual method then mends the few bounds which that breaks.
/// It alters the gains as it needs, so the tableau must be priced afterwards, and the primal method finishes.
/// </remarks>
internal sealed class DualSimplex(Tableau tableau, WorkMeter meter, Deadline deadline)
{
    private const double Feasibility = 1e-10;
    private const double SmallestPivot = 1e-7;

    /// <summary>Gains are pushed apart by about this much, or the many that are zero would make it stall.</summary>
    private const double Perturbation = 1e-3;

    /// <summary>A column that gains goes straight to a bound this near. One that went further would break more than it saves.</summary>
    private const double NearBound = 0.2;

    /// <summary>Its multiples fall evenly between whole numbers, and never twice in one place.</summary>
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>By place.</summary>
    private double[] changes = [];

    /// <summary>By variable.</summary>
    private double[] edgeWeights = [];

    private int[] candidates = [];
    private double scatter;

    /// <summary>Returns whether it reached a feasible point, before a start from nothing would have.</summary>
    public bool Restore()
    {
        Reserve();
        Tighten();
        bool isLarge = (long)tableau.Rows.Count * tableau.Columns >= PrimalSimplex.Large;
        for (int pivots = tableau.Columns + 10; pivots > 0 && !(isLarge && deadline.IsOver); pivots--)
        {
            int leaving = ChooseLeaving();
            if (leaving < 0 || !Expel(leaving))
            {
                return leaving < 0;
            }
        }

        return false;
    }

    private void Reserve()
    {
        if (edgeWeights.Length < tableau.Variables.Length)
        {
            edgeWeights = new double[2 * tableau.Variables.Length];
            changes = new double[edgeWeights.Length];
            candidates = new int[edgeWeights.Length];
        }

        edgeWeights.AsSpan(0, tableau.Variables.Length).Fill(1);
        scatter = 0;
    }

    /// <summary>Takes the nonbasic variables to their likely bounds, and alters the gains so that none asks to move again.</summary>
    private void Tighten()
    {
        Span<double> gains = tableau.Gains;
        for (int place = 0; place < gains.Length; place++)
        {
            ref Variable variable = ref tableau.At(place);
            double bound = Math.Abs(gains[place]) <= PrimalSimplex.Optimality ? 0 : gains[place] > 0 ? variable.Upper : variable.Lower;
            bool isSlack = tableau.Nonbasic[place] >= tableau.Columns;
            changes[place] = isSlack ? -variable.Value : Math.Abs(bound) <= NearBound ? bound : 0;
        }

        tableau.MoveAll(changes);
        for (int place = 0; place < gains.Length; place++)
        {
            ref Variable variable = ref tableau.At(place);
            gains[place] = variable.Value <= variable.Lower ? Math.Min(0, gains[place]) - Nudge()
                : variable.Value >= variable.Upper ? Math.Max(0, gains[place]) + Nudge()
                : 0;
        }
    }

    private double Nudge()
    {
        scatter += GoldenRatio;
        return Perturbation * (1 + scatter - Math.Floor(scatter));
    }

    /// <summary>The variable that is furthest beyond a bound, by Devex weights; -1 where there is none.</summary>
    private int ChooseLeaving()
    {
        (int Variable, double Score) best = (-1, 0);
        ReadOnlySpan<Variable> variables = tableau.Variables;
        for (int index = 0; index < variables.Length; index++)
        {
            ref readonly Variable variable = ref variables[index];
            double beyond = double.MaxNative(variable.Lower - variable.Value, variable.Value - variable.Upper);
            if (beyond > Feasibility && beyond * beyond > best.Score * edgeWeights[index])
            {
                best = (index, beyond * beyond / edgeWeights[index]);
            }
        }

        meter.Add(4 * variables.Length);
        return best.Variable;
    }

    /// <summary>Brings a basic variable back to its bound, and out of the basis. Returns whether any other could move it.</summary>
    private bool Expel(int leaving)
    {
        ref Variable variable = ref tableau.Variables[leaving];
        double bound = Math.Clamp(variable.Value, variable.Lower, variable.Upper);
        double direction = bound > variable.Value ? 1 : -1;
        Span<double> row = tableau.RowOf(leaving);
        int place = ChoosePlace(row, direction);
        if (place < 0)
        {
            return false;
        }

        ReadOnlySpan<Motion> moved = tableau.Follow(place);
        double weight = edgeWeights[leaving] / (row[place] * row[place]);
        foreach (Motion motion in moved)
        {
            edgeWeights[motion.Variable] = double.MaxNative(edgeWeights[motion.Variable], weight * motion.Rate * motion.Rate);
        }

        edgeWeights[tableau.Nonbasic[place]] = Math.Max(1, weight);
        tableau.Move(place, moved, (variable.Value - bound) / row[place]);
        variable.Value = bound;
        tableau.Pivot(leaving, row, place);
        tableau.Exchange(leaving, place);
        tableau.Gains[place] = -direction * Math.Max(-direction * tableau.Gains[place], Nudge());
        return true;
    }

    /// <summary>Harris's ratio test: of the variables that move it at about the least loss, the one with the largest pivot.</summary>
    private int ChoosePlace(ReadOnlySpan<double> row, double direction)
    {
        ReadOnlySpan<double> gains = tableau.Gains;
        double reach = double.PositiveInfinity;
        int count = 0;
        for (int place = 0; place < gains.Length; place++)
        {
            double size = Math.Abs(row[place]);
            if (size > SmallestPivot && tableau.At(place).Room(direction * row[place]) > 0)
            {
                candidates[count++] = place;
                reach = double.MinNative(reach, (Math.Abs(gains[place]) + PrimalSimplex.Optimality) / size);
            }
        }

        (int Place, double Size) best = (-1, 0);
        foreach (int place in candidates.AsSpan(0, count))
        {
            if (Math.Abs(row[place]) is var size && size > best.Size && Math.Abs(gains[place]) <= reach * size)
            {
                best = (place, size);
            }
        }

        return best.Place;
    }
}
