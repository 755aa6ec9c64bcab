using System.Diagnostics;
using HeatIntegration.Solvers;

namespace HeatIntegration.OrTools;

/// <summary>CBC can be neither interrupted nor resumed. Brief runs before the long one give a caller who cancels something to take away.</summary>
internal static class CbcSearch
{
    private const int Growth = 8;
    private const double FirstSeconds = 0.5;

    // CBC reads its commands through global variables.
    private static readonly Lock OneAtATime = new();

    public static Solution Run(IntegerSolve solve)
    {
        lock (OneAtATime)
        {
            for (double brief = FirstSeconds; !solve.ShouldStop; brief *= Growth)
            {
                var timeLimit = solve.IsWatched && brief * Growth < solve.Remaining.TotalSeconds ? TimeSpan.FromSeconds(brief) : solve.Remaining;
                var spent = Environment.CpuUsage.TotalTime;
                long started = Stopwatch.GetTimestamp();
                var solution = solve.WithModel("CBC", native => native.Solve(timeLimit, solve.Settings.RelativeGap));
                solve.Offer(solution);

                // Out of time in its preprocessing, CBC says "infeasible". Its clock is the processor time of the whole process.
                bool hadTime = Environment.CpuUsage.TotalTime - spent < timeLimit && Stopwatch.GetElapsedTime(started) < timeLimit;
                if (solution.Termination == Termination.Optimal || (hadTime && solution.Termination != Termination.TimeLimit))
                {
                    return solution;
                }
            }

            return solve.BestSoFar();
        }
    }
}
