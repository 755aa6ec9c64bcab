using HeatIntegration.Equipment;
using HeatIntegration.Networks;
using static System.FormattableString;

namespace HeatIntegration;

// A problem with heat pumps or stores is planned and expanded first. The stages then see ordinary streams.
public static partial class Synthesis
{
    /// <summary>The most that the plan may take where other stages follow. It seldom needs that much.</summary>
    private const double ShareForEquipment = 0.6;

    /// <summary>The plant without machines is the smaller one to design, and seldom the one that is returned.</summary>
    private const double ShareForPlainPlant = 0.35;

    private static SynthesisResult TargetWithEquipment(Job job)
    {
        EquipmentPlan plan = EquipmentPlanner.Plan(job.Problem, job.Options, job.Progress, job.Deadline, 1);
        return SynthesisResult.From(plan);
    }

    /// <summary>Runs a stage on the expanded problem.</summary>
    private static SynthesisResult WithEquipment(Job job, Func<Job, SynthesisResult> stage)
    {
        EquipmentPlan plan = PlanBeforeStages(job);
        return stage(job.For(plan.Expanded, job.Deadline)).With(plan);
    }

    /// <summary>The plan knows nothing of exchangers. So where cost decides, the plant is designed both ways.</summary>
    private static SynthesisResult DesignWithEquipment(Job job)
    {
        if (job.Options.Objective != DesignObjective.Cost)
        {
            return WithEquipment(job, Design);
        }

        EquipmentPlan plan = PlanBeforeStages(job);
        if (!plan.BuildsAnything)
        {
            return Design(job.For(plan.Expanded, job.Deadline)).With(plan);
        }

        SynthesisResult plain = Design(job.For(plan.TargetsWithout.Problem, job.Deadline.Share(ShareForPlainPlant)));
        SynthesisResult built = Design(job.For(plan.Expanded, job.Deadline)).With(plan);
        if (plain is not { Outcome: SynthesisOutcome.Answered, TotalAnnualCost: { } without })
        {
            return built;
        }

        double? with = built.Outcome == SynthesisOutcome.Answered ? built.TotalAnnualCost : null;
        if (with < without)
        {
            return built with { TotalAnnualCostWithoutEquipment = without };
        }

        string why = with is null
            ? "no network was found that includes them"
            : Invariant($"with their exchangers the plant would cost {with:N0} a year, against {without:N0}");
        return plain.With(plan.Abandoned(with - without, $"The targets favour building {plan}, but nothing is built: {why}."));
    }

    private static EquipmentPlan PlanBeforeStages(Job job) =>
        EquipmentPlanner.Plan(job.Problem, job.Options, job.Progress, job.Deadline, ShareForEquipment);
}
