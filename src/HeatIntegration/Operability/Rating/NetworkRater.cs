using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Intervals;
using HeatIntegration.Networks;
using HeatIntegration.Operation.Standing;

namespace HeatIntegration.Operability;

/// <summary>Finds how given piping and areas run in any periods: the loads, splits and bypasses that meet the targets at least utility cost.</summary>
public static class NetworkRater
{
    /// <summary>
    /// Periods are rated in stretches, each from the nearest before it. Their length does not depend on the threads, so neither does the
    /// result.
    /// </summary>
    private const int LongestStretch = 96, FewestStretches = 16;

    /// <summary>Rates every period of a problem.</summary>
    /// <param name="problem">The streams, utilities and approaches.</param>
    /// <param name="network">
    /// Any piping. Only its approach limits an exchanger that has no area. Loads and shares are not needed;
    /// those that it holds for a period of the same name are one start, so a design never rates dearer than it was designed.
    /// </param>
    /// <param name="options">The time limit, the threads and the seed.</param>
    /// <param name="progress">Told how many periods are done, out of how many.</param>
    /// <param name="cancellationToken">Ends the work early, with the periods rated so far.</param>
    /// <exception cref="ProblemException">The piping is malformed, an exchanger joins a forbidden pair, or one has an area but a side with no film coefficient.</exception>
    public static Rating Rate(Problem problem, Network network, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return Rate(problem, network, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Rate(Problem, Network, SearchOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<Rating> RateAsync(Problem problem, Network network, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        return Workers.RunAsync(() => Rate(problem, network, options, progress, cancellationToken));
    }

    internal static Rating Rate(Problem problem, Network network, SearchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        StandingNetwork standing = GivenNetwork.LayOut(problem, network);
        var faults = new Faults();
        var map = new PeriodMap(problem, problem.Periods);
        var rated = new PeriodRater.Rated?[problem.Periods.Length];
        int length = Math.Clamp(rated.Length / FewestStretches, 1, LongestStretch);

        // Every period gets an answer before any gets a better one, and misses are looked into before costs.
        int[] all = [.. Enumerable.Range(0, rated.Length)];
        InStretches("Rating", all, (rater, index) => rated[index] = rater.Begin(index));
        InStretches("Descending", MissesFirst(), (rater, index) => rated[index] = rater.Descend(rated[index]!));
        InStretches("Refining", MissesFirst(), (rater, index) => rated[index] = rater.Finish(rated[index]!));
        IEnumerable<PeriodRun> runs = rated.OfType<PeriodRater.Rated>().Select(period => period.Run);
        return RatingAssembler.Assemble(problem, standing.Given, runs, deadline.Reason, faults);

        int[] MissesFirst() => [.. all.Where(index => rated[index] is not null).OrderBy(index => rated[index]!.Run.IsOperable)];

        void InStretches(string stage, int[] periods, Action<PeriodRater, int> work)
        {
            int[][] stretches = [.. periods.Chunk(length)];
            int taken = -1, done = 0;
            Workers.Run(Math.Min(options.Threads, stretches.Length), _ =>
            {
                var rater = new PeriodRater(standing, map, options, faults, deadline);
                for (int next; !deadline.IsOver && (next = Interlocked.Increment(ref taken)) < stretches.Length;)
                {
                    rater.Forget();
                    foreach (int index in stretches[next].TakeWhile(_ => !deadline.IsOver))
                    {
                        work(rater, index);
                    }

                    progress?.Report(new(stage, Interlocked.Add(ref done, stretches[next].Length), periods.Length, deadline.Elapsed));
                }
            });
        }
    }
}
