using HeatIntegration.Equipment;

namespace HeatIntegration;

public sealed partial record SynthesisResult
{
    /// <summary>The heat pumps and stores, where the problem offered any. <see cref="Problem"/> is then the expanded problem.</summary>
    public EquipmentPlan? Equipment { get; private init; }

    /// <summary>
    /// The annual cost of the network, with that of any heat pumps, stores and electricity; null without <see cref="Cost"/>.
    /// </summary>
    public double? TotalAnnualCost => Cost?.TotalAnnualCost + (Equipment?.AnnualElectricityCost + Equipment?.AnnualCapitalCost ?? 0);

    /// <summary>The same for the best network found with nothing built; null unless a design for cost built something.</summary>
    public double? TotalAnnualCostWithoutEquipment { get; internal init; }

    /// <summary>Holds the heat pumps and stores of a run made stage by stage, with the targets of the expanded problem.</summary>
    public static SynthesisResult From(EquipmentPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return From(plan.Targets).With(plan);
    }

    /// <summary>A copy that also holds the plan whose expanded problem this result is of, for a run made stage by stage.</summary>
    /// <exception cref="ArgumentException">This result is of another problem.</exception>
    public SynthesisResult WithEquipment(EquipmentPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return plan.Expanded.Periods == Problem.Periods
            ? With(plan)
            : throw new ArgumentException("The result is not of its expanded problem.", nameof(plan));
    }

    internal SynthesisResult With(EquipmentPlan plan)
    {
        // Where only a machine could serve the plant, a search that was cut short proves nothing.
        bool isInDoubt = !plan.Targets.IsFeasible
            && Outcome == SynthesisOutcome.NoAnswer
            && plan.StopReason != Execution.StopReason.Completed;
        return (this with { Equipment = plan, Outcome = isInDoubt ? SynthesisOutcome.Unfinished : Outcome }).Noting(plan.Warnings);
    }
}
