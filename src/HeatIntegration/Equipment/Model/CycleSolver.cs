using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Solvers;
using static System.FormattableString;

namespace HeatIntegration.Equipment.Model;

/// <summary>Decides what solves a cycle's LP, and refuses one that is too large for it.</summary>
internal static class CycleSolver
{
    /// <summary>A period has about a row for each machine, and a row a slope for each. This many take about a GB to solve.</summary>
    public const long MostSlopes = 1_000_000;

    /// <summary>Leaves room for soft targets and relief, and for one offer at several temperatures side by side.</summary>
    private const int MostLoadsInProcess = DenseSession.MostVariables / 2;

    /// <summary>The caller's solver, with the in-process simplex standing in for a short cycle.</summary>
    /// <exception cref="ProblemException">There are too many machines for so many periods.</exception>
    public static StandInSolver For(Problem problem, ISolver preferred)
    {
        long machines = problem.HeatPumps.Length + problem.Stores.Length;
        if (machines * machines * problem.Periods.Length > MostSlopes)
        {
            throw new ProblemException(
                Invariant($"The problem is too large to plan: {machines:N0} heat pumps and stores, squared, x {problem.Periods.Length:N0} ")
                + Invariant($"periods is past the limit of {MostSlopes:N0}. Offer fewer, each with a range of temperatures."));
        }

        long loads = problem.Periods.Length * (problem.Utilities.Length + problem.HeatPumps.Length + (3L * problem.Stores.Length));
        return new(preferred, (model, missing) => loads <= MostLoadsInProcess ? new DenseSession(model) : throw TooLong(loads, missing));
    }

    private static SolverException TooLong(long loads, SolverException missing) => new(
        Invariant($"These heat pumps and stores need a solver: periods x (utilities + heat pumps + 3 x stores) is {loads:N0}, and ")
        + Invariant($"the limit without one is {MostLoadsInProcess:N0}. Use a shorter cycle, or provide the solver. {missing.Message}"),
        missing);
}
