using HeatIntegration.Solvers;
using static System.FormattableString;

namespace HeatIntegration.OrTools;

/// <summary>OR-Tools has no callbacks in C#, so SCIP is told to pause at each better solution that is to be reported, and is then resumed where it stood.</summary>
internal static class ScipSearch
{
    public static Solution Run(IntegerSolve solve) => solve.WithModel("SCIP", native =>
    {
        var settings = solve.Settings;

        // SCIP's clock runs on over a pause.
        var timeLimit = solve.Remaining;
        native.Hint(solve.FeasibleStart);
        for (int improvements = 1; !solve.ShouldStop; improvements++)
        {
            native.Configure(Parameters(settings, solve.IsReported ? improvements : -1));
            var solution = native.Solve(timeLimit, settings.RelativeGap);
            solve.Offer(solution);
            if (solution.Termination != Termination.TimeLimit && (solution.Termination != Termination.Failed || !solve.ShouldStop))
            {
                return solution;
            }

            if (!solve.ShouldStop && (!solution.HasSolution || native.SearchedNodes() >= settings.NodeLimit))
            {
                return solve.BestSoFar(settings.NodeLimit is null ? Termination.Failed : Termination.NodeLimit);
            }

            native.Hint(null);
        }

        return solve.BestSoFar();
    });

    // The propagator of generalised bounds, which serves nonlinear models, fails after a pause.
    private static string Parameters(SolveSettings settings, int improvements) => Invariant($"""
        misc/catchctrlc = FALSE
        propagating/genvbounds/freq = -1
        limits/bestsol = {improvements}
        limits/nodes = {settings.NodeLimit ?? -1}
        limits/absgap = {settings.AbsoluteGap:R}
        randomization/randomseedshift = {settings.Seed & int.MaxValue}

        """);
}
