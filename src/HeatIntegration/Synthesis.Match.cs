using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;

namespace HeatIntegration;

public static partial class Synthesis
{
    private const double ShareForShortPeriods = 0.1;

    /// <summary>Finds the targets, the fewest units that meet them in every period, and how short periods run with those units.</summary>
    public static SynthesisResult Match(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Match(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Match(Problem, SynthesisOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<SynthesisResult> MatchAsync(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(Match);

    private static SynthesisResult Match(Job job)
    {
        if (job.Problem.HasEquipment)
        {
            return WithEquipment(job, Match);
        }

        var result = Target(job);
        if (result.Targets is not { IsFeasible: true } targets)
        {
            return result;
        }

        var deadline = job.Problem.Periods.Any(period => period.IsShort) ? job.Deadline.Share(1 - ShareForShortPeriods) : job.Deadline;
        var matches = Matcher.Match(targets, job.Options.ForMatching, job.Progress, deadline);
        return result.With(matches).WithShortPeriods(ShortPeriodPlanner.Plan(matches, job.Options, job.Progress, job.Deadline)).RequiringShortPeriods(job.Deadline.Reason);
    }
}
