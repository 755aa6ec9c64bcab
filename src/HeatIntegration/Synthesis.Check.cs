using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration;

public static partial class Synthesis
{
    /// <summary>The targets only stand beside a given network's own figures, so they may not use up its time.</summary>
    private const double ShareForComparedTargets = 0.3;

    /// <summary>
    /// Takes a network's loads and shares as typed, sizes what has no area, lists the rules that it breaks, prices it, and sets it beside
    /// its best operation and the targets.
    /// </summary>
    public static SynthesisResult Check(
        Problem problem,
        Network network,
        SynthesisOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        CheckOf(network)(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Check"/>
    public static Task<SynthesisResult> CheckAsync(
        Problem problem,
        Network network,
        SynthesisOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(CheckOf(network));

    private static Func<Job, SynthesisResult> CheckOf(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return job =>
        {
            Problem problem = job.Problem;
            problem.RequireExpanded("the check of a network");
            (UtilityTargets? targets, IEnumerable<string> warnings) = ComparedTargets(job);
            TypedNetwork typed = TypedCheck.Complete(problem, network);
            NetworkCheck check = TypedCheck.Run(problem, typed, targets);
            Rating? best = typed.Periods.Count > 0 && CanBeRated(problem, typed.Network)
                ? NetworkRater.Rate(problem, typed.Network.AsExisting(), job.Options, job.Progress, job.Deadline)
                : null;
            return SynthesisResult.From(check, best, typed.Assumptions).WithWarnings(warnings);
        };
    }

    /// <summary>What would keep it from being rated is among the violations.</summary>
    private static bool CanBeRated(Problem problem, Network network)
    {
        try
        {
            GivenNetwork.LayOut(problem, network);
            return true;
        }
        catch (ProblemException)
        {
            return false;
        }
    }

    /// <summary>Prices that leave a problem without targets do not keep a given network from running.</summary>
    private static (UtilityTargets? Targets, IEnumerable<string> Warnings) ComparedTargets(Job job)
    {
        job.Progress?.Report(new("Targets", null, null, job.Deadline.Elapsed));
        try
        {
            UtilityTargets targets = UtilityTargeter.Target(job.Problem, job.Options, job.Deadline.Share(ShareForComparedTargets));
            return (targets, targets.IsFeasible ? targets.Warnings : [$"Not every period is compared with a target. {targets.Message}"]);
        }
        catch (ProblemException refused)
        {
            return (null, [$"The network is not compared with targets. {refused.Message}"]);
        }
    }
}
