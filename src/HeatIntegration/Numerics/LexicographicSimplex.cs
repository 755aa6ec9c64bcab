using HeatIntegration.Domain;

namespace HeatIntegration.Numerics;

/// <summary>A dual simplex for a few bounded unknowns, rows that arrive one at a time, and a list of objectives, each breaking the ties of those before.</summary>
/// <remarks>
/// The point is always the best corner of the rows that hold it in place, one row for each unknown, and is computed from those rows alone.
/// So it is exact to rounding, where a general solver's is exact to its feasibility tolerance; and as no tie is left, it cannot cycle.
/// </remarks>
internal sealed class LexicographicSimplex
{
    private const int MostPivotsPerUnknown = 10_000;
    private readonly List<Row> rows = [];
    private readonly double[][] objectives;
    private readonly double[] lastSigns;
    private readonly double slack;
    private readonly Row[] holding;

    /// <summary>For each holding row, the move that loosens it by 1 and keeps the others tight.</summary>
    private readonly double[][] edges;

    /// <summary>Starts at the best corner of the bounds.</summary>
    /// <param name="bounds">The range of each unknown.</param>
    /// <param name="objectives">What to minimise, in order.</param>
    /// <param name="lastSigns">After those, each unknown in turn is minimised (1) or maximised (-1).</param>
    /// <param name="slack">By how much a row may be missed.</param>
    public LexicographicSimplex(IReadOnlyList<ValueRange> bounds, double[][] objectives, double[] lastSigns, double slack)
    {
        (this.objectives, this.lastSigns, this.slack) = (objectives, lastSigns, slack);
        (Point, holding, edges) = (new double[bounds.Count], new Row[bounds.Count], new double[bounds.Count][]);
        for (int unknown = 0; unknown < bounds.Count; unknown++)
        {
            var atLeast = new Row(UnitVector(unknown, 1), bounds[unknown].Low);
            var atMost = new Row(UnitVector(unknown, -1), -bounds[unknown].High);
            bool startsLow = objectives.Select(objective => objective[unknown]).FirstOrDefault(cost => cost != 0, lastSigns[unknown]) > 0;
            rows.AddRange(atLeast, atMost);
            holding[unknown] = startsLow ? atLeast : atMost;
            edges[unknown] = UnitVector(unknown, startsLow ? 1 : -1);
            Point[unknown] = startsLow ? bounds[unknown].Low : bounds[unknown].High;
        }
    }

    /// <summary>The best point that keeps the rows so far.</summary>
    public double[] Point { get; }

    /// <summary>Requires coefficients x unknowns to be at least a value, and returns whether that moved the point. The rows must leave some point.</summary>
    public bool Require(double[] coefficients, double least)
    {
        rows.Add(new(coefficients, least));
        int pivots = 0;
        for (; MostMissed() is { } missed; pivots++)
        {
            if (pivots > MostPivotsPerUnknown * Point.Length)
            {
                throw Breakdown();
            }

            Pivot(missed);
        }

        return pivots > 0;
    }

    private static InvalidOperationException Breakdown() =>
        new("A linear program lost its precision. Look for figures that differ by more than twelve orders of magnitude.");

    /// <summary>A dot product, and the size of its terms, against which it is rounding error or not.</summary>
    private static (double Value, double Size) Dot(double[] first, double[] second)
    {
        (double value, double size) = (0, 0);
        for (int index = 0; index < first.Length; index++)
        {
            double term = first[index] * second[index];
            (value, size) = (value + term, size + Math.Abs(term));
        }

        return (value, size);
    }

    private static double Clean(double value, double size) => Math.Abs(value) <= Tolerance.Rounding * size ? 0 : value;

    private double[] UnitVector(int index, double sign)
    {
        var vector = new double[Point.Length];
        vector[index] = sign;
        return vector;
    }

    private double MissOf(Row row) => row.Least - Dot(row.Coefficients, Point).Value;

    private Row? MostMissed()
    {
        (Row? worst, double most) = (null, slack);
        foreach (Row row in rows)
        {
            double miss = MissOf(row);
            (worst, most) = miss > most ? (row, miss) : (worst, most);
        }

        return worst;
    }

    private void Pivot(Row entering)
    {
        Span<double> gains = stackalloc double[edges.Length];
        int leaving = -1;
        for (int edge = 0; edge < edges.Length; edge++)
        {
            (double gain, double size) = Dot(entering.Coefficients, edges[edge]);
            gains[edge] = Clean(gain, size);
            if (gains[edge] > 0 && (leaving < 0 || IsCheaper(edges[edge], gains[edge], edges[leaving], gains[leaving])))
            {
                leaving = edge;
            }
        }

        holding[leaving >= 0 ? leaving : throw Breakdown()] = entering;
        UpdateEdges(leaving, gains);
        Settle();
        Settle();
    }

    /// <summary>Whether one edge mends the entering row at less cost than another.</summary>
    private bool IsCheaper(double[] edge, double gain, double[] rival, double rivalGain)
    {
        for (int level = 0; level < objectives.Length + lastSigns.Length; level++)
        {
            (double cost, double size) = CostAlong(edge, level);
            (double rivalCost, double rivalSize) = CostAlong(rival, level);
            double difference = Clean((cost / gain) - (rivalCost / rivalGain), (size / gain) + (rivalSize / rivalGain));
            if (difference != 0)
            {
                return difference < 0;
            }
        }

        return false;
    }

    private (double Value, double Size) CostAlong(double[] edge, int level)
    {
        int unknown = level - objectives.Length;
        if (unknown >= 0)
        {
            return (lastSigns[unknown] * edge[unknown], Math.Abs(edge[unknown]));
        }

        return Dot(objectives[level], edge);
    }

    private void UpdateEdges(int leaving, ReadOnlySpan<double> gains)
    {
        double[] pivot = edges[leaving];
        for (int index = 0; index < pivot.Length; index++)
        {
            pivot[index] /= gains[leaving];
        }

        for (int edge = 0; edge < edges.Length; edge++)
        {
            if (edge != leaving && gains[edge] != 0)
            {
                for (int index = 0; index < pivot.Length; index++)
                {
                    edges[edge][index] = Clean(edges[edge][index] - (gains[edge] * pivot[index]), Math.Abs(edges[edge][index]));
                }
            }
        }
    }

    /// <summary>Moves the point onto the holding rows. A second pass removes the rounding error of a long move.</summary>
    private void Settle()
    {
        for (int edge = 0; edge < edges.Length; edge++)
        {
            double step = MissOf(holding[edge]);
            for (int index = 0; step != 0 && index < Point.Length; index++)
            {
                Point[index] += step * edges[edge][index];
            }
        }
    }

    private sealed record Row(double[] Coefficients, double Least);
}
