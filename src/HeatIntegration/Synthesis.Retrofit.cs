using HeatIntegration.Domain;
using HeatIntegration.Equipment;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Retrofit;
using HeatIntegration.Targeting;

namespace HeatIntegration;

public static partial class Synthesis
{
    private const double ShareForBaseline = 0.2;
    private const double ShareForRetrofitEquipment = 0.2;
    private const double ShareForPlainRetrofit = 0.5;

    /// <summary>Finds the best changes to a network that stands, within each number of structural changes, over all periods.</summary>
    /// <exception cref="ProblemException">Cost data are lacking, or an exchanger has neither an area nor a duty.</exception>
    public static SynthesisResult Retrofit(
        Problem problem,
        Network network,
        SynthesisOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        RetrofitOf(network)(new Job(problem, options, progress, cancellationToken));

    /// <inheritdoc cref="Retrofit"/>
    public static Task<SynthesisResult> RetrofitAsync(
        Problem problem,
        Network network,
        SynthesisOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        new Job(problem, options, progress, cancellationToken).RunAsync(RetrofitOf(network));

    private static Func<Job, SynthesisResult> RetrofitOf(Network network)
    {
        ArgumentNullException.ThrowIfNull(network);
        return job =>
        {
            if (CostData.Missing(job.Problem) is { IsEmpty: false } missing)
            {
                throw new ProblemException($"A retrofit needs {string.Join(" and ", missing)}. Add that to the problem.");
            }

            EquipmentPlan? plan = job.Problem.HasEquipment
                ? EquipmentPlanner.Plan(job.Problem, job.Options, job.Progress, job.Deadline, ShareForRetrofitEquipment)
                : null;
            return RunRetrofit(job.For(plan?.TargetsWithout.Problem ?? job.Problem, job.Deadline), network, plan);
        };
    }

    /// <summary>The job is of the plant as it stands, without heat pumps and stores.</summary>
    private static SynthesisResult RunRetrofit(Job job, Network network, EquipmentPlan? plan)
    {
        ExistingNetwork existing = ExistingNetwork.Admit(job.Problem, network);
        UtilityTargets targets = RetrofitTargets(job);
        bool builds = plan is { BuildsAnything: true, Targets.IsFeasible: true };
        if (!targets.IsFeasible && !builds)
        {
            return plan is null ? SynthesisResult.From(targets) : SynthesisResult.From(plan);
        }

        Rating rating = NetworkRater.Rate(job.Problem, existing.Network, job.Options, job.Progress, job.Deadline.Share(ShareForBaseline));
        var baseline = Baseline.Of(rating, targets);
        SynthesisResult Run(UtilityTargets aimed, Deadline deadline)
        {
            DesignOptions options = job.Options.ForDesign with { Objective = DesignObjective.Cost };
            RetrofitStudy study = new RetrofitRun(existing, baseline, job.Options.MaxChanges, options).Run(aimed, job.Progress, deadline);
            return SynthesisResult.From(study, aimed, job.Options.MaxChanges);
        }

        if (!builds)
        {
            return plan is null ? Run(targets, job.Deadline) : Run(targets, job.Deadline).With(plan);
        }

        SynthesisResult? plain = targets.IsFeasible ? Run(targets, job.Deadline.Share(ShareForPlainRetrofit)) : null;
        return Cheaper(plain, Run(plan!.Targets, job.Deadline), plan);
    }

    /// <summary>Only the exchanger approach limits a retrofit, and the targets are only its guide.</summary>
    private static UtilityTargets RetrofitTargets(Job job)
    {
        job.Progress?.Report(new("Targets", null, null, job.Deadline.Elapsed));
        UtilityTargets targets = UtilityTargeter.Target(job.Problem, job.Options, job.Deadline);
        return !targets.IsFeasible && job.Problem.ExchangerApproach is { } approach && approach < job.Problem.MinApproach
            ? UtilityTargeter.Target(job.Problem.WithMinApproach(approach), job.Options, job.Deadline)
            : targets;
    }

    /// <summary>The plan knows nothing of exchangers, so it is built only if the retrofit with it costs less in all.</summary>
    private static SynthesisResult Cheaper(SynthesisResult? plain, SynthesisResult built, EquipmentPlan plan)
    {
        double machines = plan.AnnualElectricityCost + plan.AnnualCapitalCost;
        double? with = built.Retrofit!.Best?.AnnualCost + machines;
        if (plain?.Retrofit!.Best?.AnnualCost is not { } without || with < without)
        {
            string remark = $"Every option includes {plan}, whose capital and electricity of {Wording.Amount(machines)} a year are in none "
                + "of the options' figures. Take that off the saving and the benefit.";
            return built.With(plan).WithWarnings(with is null ? [] : [remark]);
        }

        string why = with is { } total
            ? $"with their exchangers the retrofit would cost {Wording.Amount(total)} a year, against {Wording.Amount(without)}"
            : "no option within the allowed changes was found that includes them";
        return plain.With(plan.Abandoned(with - without, $"The targets favour building {plan}, but nothing is built: {why}."));
    }
}
