using HeatIntegration.Domain;
using static System.FormattableString;

namespace HeatIntegration.Solvers.Conformance;

/// <summary>The assertions of the conformance suite.</summary>
internal static class Expect
{
    public static void That(bool holds, FormattableString otherwise)
    {
        if (!holds)
        {
            throw new SolverException(Invariant(otherwise));
        }
    }

    public static void Ends(Solution solution, params Termination[] allowed) =>
        That(allowed.Contains(solution.Termination), $"it ended {solution.Termination}, not {string.Join(" or ", allowed)}.");

    public static void Nothing(Solution solution, Termination termination)
    {
        Ends(solution, termination);
        That(!solution.HasSolution, $"it ended {termination}, yet gave a solution.");
    }

    public static void Objective(Solution solution, double optimum)
    {
        Ends(solution, Termination.Optimal);
        That(AreClose(solution.Objective, optimum), $"its optimum is {solution.Objective}, not {optimum}.");
        That(AreClose(solution.Bound, optimum), $"it claims the optimum {optimum} with a bound of {solution.Bound}.");
    }

    public static void Optimum(LinearModel model, Solution solution, double optimum)
    {
        Objective(solution, optimum);
        Truthful(model, solution);
    }

    public static void Truthful(LinearModel model, Solution solution)
    {
        if (solution.HasSolution)
        {
            Feasible(model, solution.Values, solution.Objective);
            AtMost(solution.Bound, solution.Objective);
        }
    }

    public static void Feasible(LinearModel model, IReadOnlyList<double> values, double objective)
    {
        That(model.Admits(values), $"its values break a bound or a constraint, or are not whole.");
        That(AreClose(model.ObjectiveAt(values), objective), $"it states an objective of {objective}, but its values give {model.ObjectiveAt(values)}.");
    }

    public static void AtMost(double bound, double objective) =>
        That(bound <= objective || AreClose(bound, objective), $"it claims a bound of {bound}, though {objective} can be reached.");

    private static bool AreClose(double value, double expected) => Math.Abs(value - expected) <= Tolerance.Solver * Math.Max(1, Math.Abs(expected));
}
