using HeatIntegration.Execution;
using HeatIntegration.Numerics;
using HeatIntegration.Solvers;

namespace HeatIntegration.Equipment.Model;

/// <summary>Solves the LP of a short cycle in this process, where there is no solver. Every variable must have a lower bound.</summary>
/// <remarks>
/// The primal simplex starts from a feasible origin, so each pass solves for the move d from the point x reached so far:
/// <code>
/// a row that x keeps    a d     &lt;= b - a x
/// a row that x breaks   a d + m &lt;= 0,   0 &lt;= m &lt;= a x - b
/// </code>
/// While any row is broken, a pass maximises the sum of the mended amounts m. After that it minimises the cost.
/// </remarks>
internal sealed class DenseSession(LinearModel model) : SolverSession(model)
{
    /// <summary>The tableau grows with the square of this: at most some 100 MB.</summary>
    public const int MostVariables = 2_500;

    private const int MostPasses = 20;

    /// <summary>Loads are scaled to 1,000 and prices to 10. A smaller breach, or gain for each unit moved, is rounding.</summary>
    private const double Dust = 1e-7;

    private readonly Tableau tableau = new(new WorkMeter());
    private readonly List<double> slacks = [];

    protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken)
    {
        var deadline = new Deadline(settings.TimeLimit, cancellationToken);
        double[] point = [.. Model.Variables.Select(variable => variable.Lower)];
        for (int pass = 0; pass < MostPasses && point.Length <= MostVariables && !deadline.IsOver; pass++)
        {
            bool isFeasible = Load(point);
            new PrimalSimplex(tableau, deadline).Maximise(double.PositiveInfinity);
            for (int column = 0; column < point.Length; column++)
            {
                Tableau.Variable move = tableau.Variables[column];
                point[column] += Math.Clamp(move.Value, move.Lower, move.Upper);
            }

            if (isFeasible && IsOptimal(point) && Model.Admits(point))
            {
                double objective = Model.ObjectiveAt(point);
                return new(Termination.Optimal, [.. point], objective, objective);
            }
        }

        return new(cancellationToken.IsCancellationRequested ? Termination.Cancelled
            : deadline.IsOver ? Termination.TimeLimit
            : Termination.Failed);
    }

    /// <summary>Sets up a pass from this point, and returns whether it keeps every row.</summary>
    private bool Load(double[] point)
    {
        List<double> breaches = WriteRows(point);
        tableau.Reset(point.Length + breaches.Count);
        double[] objective = new double[tableau.Columns];
        for (int column = 0; column < point.Length; column++)
        {
            Variable variable = Model.Variables[column];
            tableau.Variables[column].Lower = Math.Min(0, variable.Lower - point[column]);
            tableau.Variables[column].Upper = Math.Max(0, variable.Upper - point[column]);
            objective[column] = breaches.Count == 0 ? -variable.Cost : 0;
        }

        for (int breach = 0; breach < breaches.Count; breach++)
        {
            tableau.Variables[point.Length + breach].Upper = breaches[breach];
            objective[point.Length + breach] = 1;
        }

        for (int row = 0; row < slacks.Count; row++)
        {
            tableau.Variables[tableau.Columns + row].Value = slacks[row];
        }

        tableau.Price(objective);
        return breaches.Count == 0;
    }

    /// <summary>Writes a row for each finite limit, and returns the amounts by which any are broken.</summary>
    private List<double> WriteRows(double[] point)
    {
        List<double> breaches = [];
        void Write(Term[] terms, double sign, double limit)
        {
            double slack = sign * (limit - terms.Sum(term => term.Coefficient * point[term.Variable]));
            if (double.IsPositiveInfinity(slack))
            {
                return;
            }

            Array.ForEach(terms, term => tableau.Rows.Add(term.Variable, sign * term.Coefficient));
            if (slack < -Dust)
            {
                tableau.Rows.Add(point.Length + breaches.Count, 1);
                breaches.Add(-slack);
            }

            tableau.Rows.EndRow();
            slacks.Add(Math.Max(0, slack));
        }

        tableau.Rows.Clear();
        slacks.Clear();
        for (int row = 0; row < Model.ConstraintCount; row++)
        {
            Term[] terms = Model.TermsOf(row).ToArray();
            Write(terms, 1, Model.Constraints[row].Upper);
            Write(terms, -1, Model.Constraints[row].Lower);
        }

        return breaches;
    }

    /// <summary>The simplex may stop short without a word. By its dual prices, no variable may gain by a move that it can make.</summary>
    private bool IsOptimal(double[] point)
    {
        double[] gains = [.. Model.Variables.Select(variable => -variable.Cost)];
        for (int row = 0; row < slacks.Count; row++)
        {
            Tableau.Variable slack = tableau.Variables[tableau.Columns + row];
            double dual = slack.IsBasic ? 0 : Math.Max(0, -tableau.Gains[slack.Place]);
            foreach (SparseRows.Entry entry in tableau.Rows[row])
            {
                gains[entry.Column] -= dual * entry.Coefficient;
            }
        }

        double Room(int column) =>
            gains[column] > 0 ? Model.Variables[column].Upper - point[column] : point[column] - Model.Variables[column].Lower;
        return Enumerable.Range(0, point.Length).All(column => Math.Abs(gains[column]) <= Dust || Room(column) <= Dust);
    }
}
