using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;

namespace HeatIntegration;

public static partial class Synthesis
{
    /// <summary>Finds how a given network, which needs no loads, runs in each of this problem's periods at least utility cost.</summary>
    public static SynthesisResult Rate(
        Problem problem, Network network, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        RatingOf(network)(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Rate"/>
    public static Task<SynthesisResult> RateAsync(
        Problem problem, Network network, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(RatingOf(network));

    /// <summary>Finds the largest multiple of the streams' uncertainty over which a given network stays operable.</summary>
    public static SynthesisResult Flexibility(
        Problem problem, Network network, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        FlexibilityOf(network)(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Flexibility"/>
    public static Task<SynthesisResult> FlexibilityAsync(
        Problem problem, Network network, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(FlexibilityOf(network));

    private static Func<Job, SynthesisResult> RatingOf(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return job =>
        {
            job.Problem.RequireExpanded("a rating");
            var (targets, warnings) = ComparedTargets(job);
            Rating rating = NetworkRater.Rate(job.Problem, network, job.Options, job.Progress, job.Deadline);
            return SynthesisResult.From(job.Problem, rating, network.ResolvedFor(job.Problem), targets).WithWarnings(warnings);
        };
    }

    private static Func<Job, SynthesisResult> FlexibilityOf(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return job =>
        {
            job.Problem.RequireExpanded("a flexibility index");
            var flexibility = FlexibilityAnalyzer.Analyze(job.Problem, network, job.Options, job.Progress, job.Deadline);
            return SynthesisResult.From(job.Problem, network, flexibility);
        };
    }
}
