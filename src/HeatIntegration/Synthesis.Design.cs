using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration;

public static partial class Synthesis
{
    private const double ShareForMatches = 0.08;
    private const double ShareForLateMatches = 0.5;
    private const double ShareBeforeFlexibility = 0.4;

    // The network search needs a good start more than a proof.
    private const double MatchEffort = 0.05;

    /// <summary>Designs one fixed piping that works in every period, checks it, and sizes and prices it as far as the data allow.</summary>
    /// <exception cref="ProblemException">The cost objective lacks cost data, or a flexibility index is asked of a problem without uncertainty.</exception>
    public static SynthesisResult Design(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Design(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Design(Problem, SynthesisOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<SynthesisResult> DesignAsync(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(Design);

    private static SynthesisResult Design(Job job)
    {
        if (job.Options.Objective == DesignObjective.Cost)
        {
            CostData.RequireAll(job.Problem);
        }

        if (job.Problem.HasEquipment)
        {
            return DesignWithEquipment(job);
        }

        if (job.Options.FlexibilityIndex is not { } index)
        {
            return DesignForPeriods(job, 1);
        }

        FlexibleDesigner.RequireSense(job.Problem, index);
        var result = DesignForPeriods(job, ShareBeforeFlexibility);
        return result.Design is { HasNetwork: true } plain ? result.With(FlexibleDesigner.Design(plain, index, job.Options.ForDesign, job.Progress, job.Deadline)) : result;
    }

    private static SynthesisResult DesignForPeriods(Job job, double shareOfTheRest)
    {
        var result = Target(job);

        // A design for cost is limited by the exchanger approach alone, and needs targets only as a start.
        if (result.Outcome == SynthesisOutcome.NoAnswer && job.Options.Objective == DesignObjective.Cost && job.Problem.ExchangerApproach is { } approach && approach < job.Problem.MinApproach)
        {
            result = SynthesisResult.From(UtilityTargeter.Target(job.Problem.WithMinApproach(approach), job.Options, job.Deadline));
        }

        if (result.Targets is not { IsFeasible: true } targets)
        {
            return result;
        }

        bool wantsMatches = NetworkDesigner.WantsMatches(targets, job.Options.ForDesign);
        var matches = wantsMatches ? MatchForDesign(targets, job) : MatchResult.NotSought(targets);
        if (matches.HasSolution || !NetworkDesigner.CanDoWithoutMatches(targets.Problem, job.Options.ForDesign))
        {
            var plans = ShortPeriodPlanner.Plan(matches, job.Options, job.Progress, job.Deadline.Share(ShareForShortPeriods));
            result = result.With(matches).WithShortPeriods(plans);
        }

        if (result.Outcome != SynthesisOutcome.Answered)
        {
            return result;
        }

        return result.With(NetworkDesigner.Design(matches, result.ShortPeriods, job.Options.ForDesign, job.Progress, job.Deadline.Share(shareOfTheRest)));
    }

    private static MatchResult MatchForDesign(UtilityTargets targets, Job job)
    {
        var options = job.Options.ForMatching with { CountRule = CountRule.Units, Effort = MatchEffort };
        var matches = Matcher.Match(targets, options, job.Progress, job.Deadline.Share(job.Options.Objective == DesignObjective.Cost ? ShareForMatches / 4 : ShareForMatches));
        return matches is { HasSolution: false, StopReason: StopReason.TimeLimit }
            ? Matcher.Match(targets, options, job.Progress, job.Deadline.Share(ShareForLateMatches))
            : matches;
    }
}
