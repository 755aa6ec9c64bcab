using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration;

/// <summary>Does a whole job in one call, under one time limit. Safe to call from several threads at once.</summary>
/// <remarks>
/// At the time limit, or on cancellation, a call returns its best so far and does not throw. A problem without an answer is a result too:
/// see <see cref="SynthesisResult.Outcome"/>. Bad input throws <see cref="ProblemException"/>.
/// </remarks>
public static partial class Synthesis
{
    /// <summary>Finds each period's least utilities and its pinches, and the units, area and cost that those imply.</summary>
    public static SynthesisResult Target(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Target(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Target(Problem, SynthesisOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<SynthesisResult> TargetAsync(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(Target);

    /// <summary>Finds utilities, units, area and cost against the minimum approach.</summary>
    public static SynthesisResult Sweep(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Sweep(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Sweep(Problem, SynthesisOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<SynthesisResult> SweepAsync(Problem problem, SynthesisOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(Sweep);

    private static SynthesisResult Target(Job job)
    {
        if (job.Problem.HasEquipment)
        {
            return TargetWithEquipment(job);
        }

        job.Progress?.Report(new("Targets", null, null, job.Deadline.Elapsed));
        return SynthesisResult.From(UtilityTargeter.Target(job.Problem, job.Options, job.Deadline));
    }

    private static SynthesisResult Sweep(Job job) => SynthesisResult.From(job.Problem, ApproachSweep.Run(job.Problem, job.Options.ForSweep, job.Progress, job.Deadline));

    /// <summary>The arguments of one call, with its clock running.</summary>
    private sealed class Job
    {
        public Job(Problem problem, SynthesisOptions? options, IProgress<SearchProgress>? progress, CancellationToken token)
        {
            ArgumentNullException.ThrowIfNull(problem);
            (Problem, Options, Progress) = (problem, options ?? new(), progress);
            Deadline = new(Options.TimeLimit, token);
        }

        public Problem Problem { get; private set; }

        public SynthesisOptions Options { get; }

        public IProgress<SearchProgress>? Progress { get; }

        public Deadline Deadline { get; private set; }

        /// <summary>A part of this call, on another problem.</summary>
        public Job For(Problem problem, Deadline deadline)
        {
            var part = (Job)MemberwiseClone();
            part.Problem = problem;
            part.Deadline = deadline;
            return part;
        }

        public Task<SynthesisResult> RunAsync(Func<Job, SynthesisResult> work) => Workers.RunAsync(() => work(this));
    }
}
