using HeatIntegration.Execution;
using HeatIntegration.Operability;
using HeatIntegration.Retrofit;
using HeatIntegration.Targeting;

namespace HeatIntegration;

public sealed partial record SynthesisResult
{
    /// <summary>The options of a retrofit. <see cref="Network"/> is then that of the best, and <see cref="Cost"/> is null.</summary>
    public RetrofitStudy? Retrofit { get; private init; }

    /// <summary>The best option's net benefit, less the electricity and capital of any heat pumps and stores; null without one.</summary>
    public double? NetAnnualBenefit =>
        Retrofit?.Best?.NetAnnualBenefit - (Equipment?.AnnualElectricityCost + Equipment?.AnnualCapitalCost ?? 0);

    internal static SynthesisResult From(RetrofitStudy study, UtilityTargets targets, int maxChanges)
    {
        var result = new SynthesisResult(targets.Problem)
        {
            Targets = targets,
            Retrofit = study,
            Network = study.Best?.Network,
            LazyCheck = new(() => study.Best?.Check),
        };
        string message = study.StopReason is StopReason.TimeLimit or StopReason.Cancelled
            ? CutShort(study.StopReason, "an option was found that meets every target")
            : $"No option with at most {Wording.Amount(maxChanges)} structural changes was found that meets every target and rule. "
                + "Allow more changes or more added area, or unlock an exchanger.";
        StopReason reason = study.StopReason == StopReason.Stalled ? StopReason.Completed : study.StopReason;
        return result.Noting(targets.Warnings).Noting(study.Warnings).Unless(study.Best is not null, reason, message);
    }
}
