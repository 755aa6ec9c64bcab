namespace HeatIntegration.Solvers;

/// <summary>
/// Native solvers drop the smallest coefficients without a word. For a model that has any, each solve first multiplies
/// their rows by a power of two, which changes no digit and no solution.
/// </summary>
internal sealed class RescalingSession(LinearModel model, Func<LinearModel, ISolverSession> open) : SolverSession(model)
{
    private const double LargestDropped = 1e-9;
    private const double SmallestSafe = 1e-7;

    /// <summary>A term that cannot change its row by this much is within every solver's tolerance.</summary>
    private const double Negligible = 1e-9;

    /// <summary>No scale helps a coefficient that is less than this share of the largest in its row.</summary>
    private const double NarrowestRatio = 1e-15;

    /// <summary>The back end's own session, inside one of these if the model needs that.</summary>
    public static ISolverSession Open(LinearModel model, Func<LinearModel, ISolverSession> open)
    {
        // Opened in any case, so that a broken installation shows at once.
        var direct = open(model);
        if (!HasSmallCoefficients(model))
        {
            return direct;
        }

        direct.Dispose();
        return new RescalingSession(model, open);
    }

    protected override Solution Run(SolveSettings settings, IProgress<SolverProgress>? progress, CancellationToken cancellationToken)
    {
        var scaled = new LinearModelBuilder();
        foreach (var variable in Model.Variables)
        {
            scaled.AddVariable(variable.Lower, variable.Upper, variable.Cost, variable.IsInteger);
        }

        bool losesTerms = false;
        for (int row = 0; row < Model.ConstraintCount; row++)
        {
            Term[] terms = Model.TermsOf(row).ToArray();
            double scale = ScaleOf(terms);
            losesTerms |= Array.Exists(terms, term => Matters(term) && Size(term) * scale <= LargestDropped);
            var limits = Model.Constraints[row];
            scaled.AddConstraint(Times(limits.Lower, scale), Times(limits.Upper, scale), terms.Select(term => Times(term, scale)));
        }

        using var session = open(scaled.Build());
        var solution = session.Solve(settings, progress, cancellationToken);
        bool isInDoubt = solution.HasSolution
            ? !Model.Admits(solution.Values)
            : solution.Termination is Termination.Infeasible or Termination.Unbounded;
        return losesTerms && isInDoubt ? new Solution(Termination.Failed) : solution;
    }

    private static bool HasSmallCoefficients(LinearModel model)
    {
        for (int row = 0; row < model.ConstraintCount; row++)
        {
            foreach (var term in model.TermsOf(row))
            {
                if (Size(term) <= LargestDropped)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static double Size(Term term) => Math.Abs(term.Coefficient);

    private static Term Times(Term term, double scale) => term with { Coefficient = term.Coefficient * scale };

    private static double Times(double limit, double scale) =>
        double.IsInfinity(limit) ? limit : Math.Max(double.MinValue, Math.Min(limit * scale, double.MaxValue));

    private double ScaleOf(Term[] terms)
    {
        double floor = Math.Max(NarrowestRatio * terms.Select(Size).DefaultIfEmpty().Max(), NarrowestRatio * NarrowestRatio);
        double smallest = terms.Where(Matters).Select(Size).Where(size => size >= floor).DefaultIfEmpty(1).Min();
        return smallest > LargestDropped ? 1 : Math.Pow(2, Math.Ceiling(Math.Log(SmallestSafe / smallest, 2)));
    }

    private bool Matters(Term term)
    {
        var variable = Model.Variables[term.Variable];
        return Size(term) * Math.Max(Math.Abs(variable.Lower), Math.Abs(variable.Upper)) > Negligible;
    }
}
