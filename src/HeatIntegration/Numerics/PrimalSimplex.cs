using HeatIntegration.Execution;
using static HeatIntegration.Numerics.Tableau;

namespace HeatIntegration.Numerics;

/// <summary>Takes a feasible tableau to its maximum. Every point that it visits is feasible, so it may stop anywhere.</summary>
/// <remarks>Scale rows and columns to about 1. Not thread-safe.</remarks>
internal sealed class PrimalSimplex(Tableau tableau, Deadline deadline)
{
    /// <summary>A smaller gain is none.</summary>
    public const double Optimality = 1e-9;

    /// <summary>A program with more rows x columns may take long enough to overrun a deadline.</summary>
    public const int Large = 100_000;

    private const double Feasibility = 1e-11;
    private const double SmallestPivot = 1e-8;
    private const double HeaviestEdge = 1e12;

    /// <summary>By place.</summary>
    private double[] edgeWeights = [];

    /// <summary>Returns the gain. It stops early once that reaches <paramref name="enough"/>, or at the deadline.</summary>
    public double Maximise(double enough)
    {
        int columns = tableau.Columns;
        edgeWeights = edgeWeights.Length < columns ? new double[2 * columns] : edgeWeights;
        edgeWeights.AsSpan(0, columns).Fill(1);
        bool isLarge = (long)tableau.Rows.Count * columns >= Large;
        double objective = 0;
        for (int pivots = (3 * (tableau.Rows.Count + columns)) + 20; pivots > 0 && objective < enough; pivots--)
        {
            int place = ChoosePlace();
            if (place < 0 || (isLarge && deadline.IsOver))
            {
                break;
            }

            double direction = Math.Sign(tableau.Gains[place]);
            ReadOnlySpan<Motion> moved = tableau.Follow(place);
            ref Variable entering = ref tableau.At(place);
            double step = entering.Room(-direction);
            int leaving = ChooseLeaving(moved, direction, ref step);
            if (double.IsPositiveInfinity(step))
            {
                break;
            }

            objective += Math.Abs(tableau.Gains[place]) * step;
            tableau.Move(place, moved, direction * step);
            if (leaving < 0)
            {
                entering.Value = direction > 0 ? entering.Upper : entering.Lower;
                continue;
            }

            ref Variable blocking = ref tableau.Variables[moved[leaving].Variable];
            blocking.Value = direction * moved[leaving].Rate > 0 ? blocking.Lower : blocking.Upper;
            Pivot(moved[leaving].Variable, place);
        }

        return objective;
    }

    /// <summary>Devex pricing, which matters here because the origin is highly degenerate.</summary>
    private int ChoosePlace()
    {
        (int Place, double Score) best = (-1, 0);
        ReadOnlySpan<double> gains = tableau.Gains;
        for (int place = 0; place < gains.Length; place++)
        {
            double gain = gains[place];
            if (gain * gain > best.Score * edgeWeights[place])
            {
                ref Variable variable = ref tableau.At(place);
                if (gain > Optimality ? variable.Value < variable.Upper : gain < -Optimality && variable.Value > variable.Lower)
                {
                    best = (place, gain * gain / edgeWeights[place]);
                }
            }
        }

        return best.Place;
    }

    /// <summary>
    /// Harris's ratio test: of the variables that block first, give or take the tolerance, the one with the largest pivot.
    /// </summary>
    private int ChooseLeaving(ReadOnlySpan<Motion> moved, double direction, ref double step)
    {
        Span<Variable> variables = tableau.Variables;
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

    private void Pivot(int leaving, int place)
    {
        double weight = edgeWeights[place];
        edgeWeights[place] = 1;
        Span<double> row = tableau.RowOf(leaving);
        foreach (int index in tableau.Pivot(leaving, row, place))
        {
            edgeWeights[index] = double.MaxNative(edgeWeights[index], double.MinNative(row[index] * row[index] * weight, HeaviestEdge));
        }

        tableau.Exchange(leaving, place);
    }
}
