using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;

namespace HeatIntegration.Operability;

/// <summary>Finds Swaney and Grossmann's flexibility index of any network.</summary>
public static class FlexibilityAnalyzer
{
    /// <summary>The largest multiple of the streams' uncertainty over which every stream can meet its target, within the areas and approaches, at any utility load.</summary>
    /// <param name="problem">Its streams give the uncertainty. With several periods, the index is the least over them.</param>
    /// <param name="network">Any piping. Only its approach limits an exchanger that has no area. Loads and shares are not needed.</param>
    /// <param name="options">The time limit and the seed.</param>
    /// <param name="progress">Told of the nearest failure so far.</param>
    /// <param name="cancellationToken">Ends the search early, with the nearest failure so far.</param>
    /// <exception cref="ProblemException">No stream is uncertain, or the network is one that <see cref="NetworkRater"/> refuses.</exception>
    public static Flexibility Analyze(Problem problem, Network network, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        options ??= new();
        return Analyze(problem, network, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Analyze(Problem, Network, SearchOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<Flexibility> AnalyzeAsync(Problem problem, Network network, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(network);
        return Workers.RunAsync(() => Analyze(problem, network, options, progress, cancellationToken));
    }

    internal static Flexibility Analyze(Problem problem, Network network, SearchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        RequireUncertainty(problem);
        return new IndexSearch(GivenNetwork.LayOut(problem, network), options.Seed, deadline)
            .Run(Flexibility.Cap, progress: progress)
            .ToFlexibility();
    }

    internal static void RequireUncertainty(Problem problem)
    {
        if (!problem.Periods.Any(period => new UncertaintyBox(period).Quantities.Length > 0))
        {
            throw Require.Fault($"Problem: no stream has an uncertainty, so there is no range to be flexible over. Give one, such as [-5, 5] for a supply.");
        }
    }
}
