using HeatIntegration.Equipment;
using HeatIntegration.Reports.Drawing;

namespace HeatIntegration.Reports.Machines;

/// <summary>What heat pumps and stores add to the summary.</summary>
internal static class MachineSummary
{
    public static IEnumerable<Headline> Headlines(EquipmentPlan? plan)
    {
        if (plan is not { BuildsAnything: true, AnnualCost: { } cost })
        {
            yield break;
        }

        if (!plan.HeatPumps.IsEmpty)
        {
            yield return new("Electricity cost", plan.AnnualElectricityCost, "per year", "of the heat pumps");
        }

        string without = plan.AnnualCostWithout is { } plain ? $"{Figures.Amount(plain)} with nothing built" : "the plant needs them";
        yield return new("With machines", cost, "per year", $"before exchangers; {without}");
        if (plan.PaybackYears is { } years)
        {
            yield return new("Payback", Math.Round(years, 2), "years", $"of {Figures.Amount(plan.Capital)} capital, before exchangers");
        }
    }

    public static IEnumerable<string> Notes(EquipmentPlan? plan)
    {
        if (plan is not { AnnualCost: not null })
        {
            yield break;
        }

        string proof = plan.IsProven
            ? "That is proven to cost least, before exchangers."
            : "That is the best choice found, and is not proven.";
        yield return plan.BuildsAnything
            ? $"Built: {plan}. {proof} Their streams count as process streams in the targets and the network."
            : $"No heat pump or store is built. {proof}";
        if (plan.BreakEvenElectricityCost is { } price)
        {
            double perMegawattHour = 1000 * price / plan.Problem.HoursPerYear;
            yield return price > 0
                ? $"A heat pump would pay with electricity below {Figures.Amount(price)} per kW and year, which is "
                    + $"{Figures.Amount(perMegawattHour)} per MWh."
                : "No heat pump would pay even with free electricity.";
        }
    }

    /// <summary>The electricity and the annualised capital, which no network's cost includes.</summary>
    public static double AnnualCostOf(EquipmentPlan? plan) => plan?.AnnualElectricityCost + plan?.AnnualCapitalCost ?? 0;

    /// <summary>To follow a remark on a cost that includes <see cref="AnnualCostOf"/>.</summary>
    public static string Inclusion(EquipmentPlan? plan) =>
        plan is { BuildsAnything: true } ? $"; machines and electricity {Figures.Amount(AnnualCostOf(plan))}" : "";
}
