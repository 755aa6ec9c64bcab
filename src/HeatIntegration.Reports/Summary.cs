using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Reports.Drawing;
using HeatIntegration.Reports.Machines;

namespace HeatIntegration.Reports;

/// <summary>One figure of the summary, with what a reader must know to trust it.</summary>
internal sealed record Headline(string Name, double Value, string? Unit, string Remark);

/// <summary>The figures and warnings with which the page and the workbook begin.</summary>
internal static class Summary
{
    private const int MostFaults = 3;

    public static IEnumerable<Headline> Of(ReportSource source) => Retrofit(source.Result).Concat(Utilities(source))
        .Concat(MachineSummary.Headlines(source.Result.Equipment)).Concat(Design(source.Result)).Concat(Operation(source.Result));

    public static IEnumerable<string> Warnings(SynthesisResult result)
    {
        string?[] warnings =
        [
            result.Check is { IsValid: false } check
                ? $"The network fails its check, with {Figures.Count(check.Violations.Length, "fault")}. {string.Join(' ', check.Violations.Take(MostFaults))}"
                : result.Message,
            result.Design?.Message,
            result.Rating is { IsComplete: false } rating ? $"Only {Figures.Amount(rating.Periods.Length)} of {Figures.Count(result.Problem.Periods.Length, "period")} were rated." : null,
            result.Flexibility is { HasIndex: true, StopReason: StopReason.TimeLimit or StopReason.Cancelled } ? "The search for the flexibility index was cut short, so the index may be lower." : null,
            result.Sweep is { StopReason: not StopReason.Completed } ? "The sweep was cut short, so some approaches were not tried." : null,
            result.Sweep?.Message,
        ];
        return warnings.OfType<string>().Distinct();
    }

    /// <summary>What explains the figures, without being a warning.</summary>
    public static IEnumerable<string> Notes(SynthesisResult result)
    {
        foreach (string note in MachineSummary.Notes(result.Equipment))
        {
            yield return note;
        }

        if (result.Design is { ShapingPeriods: { IsEmpty: false } shaping })
        {
            yield return $"The design was shaped by {Figures.Count(shaping.Length, "period")}: {string.Join(", ", shaping)}. "
                + "It was checked and priced in all.";
        }

        if (result.Design is { ExtraUnits: < 0 })
        {
            yield return "The network has fewer exchangers than matches. Matches are counted at the utility targets, on each side of a "
                + "pinch; an exchanger may span a pinch, and a network may use more utility.";
        }

        if (result.Targets?.CostOfForbiddenMatches is { } cost)
        {
            yield return $"The forbidden matches add {(cost > 0 ? $"{Figures.Amount(cost)} a year" : "nothing")} to the utility target.";
        }

        if (result.Problem.CarbonPrice > 0)
        {
            yield return $"Utility costs include carbon at {Figures.Amount(result.Problem.CarbonPrice)} a tonne of CO2.";
        }
    }

    private static IEnumerable<Headline> Retrofit(SynthesisResult result)
    {
        if (result.Retrofit is not { Best: { } best } study)
        {
            yield break;
        }

        string changes = Figures.Count(best.StructuralChanges, "structural change");
        string machines = result.Equipment is { BuildsAnything: true } ? ", after the heat pumps and stores" : "";
        yield return new("Net benefit", Math.Round(result.NetAnnualBenefit!.Value, 2), "per year", $"best found: {changes}{machines}");
        yield return new(
            "Saving", Math.Round(best.AnnualSaving, 2), "per year", $"on utilities of {Figures.Amount(study.BaselineUtilityCost)}");
        string payback = best.PaybackYears is { } years
            ? $"paid back in {Figures.Amount(years, 2)} years"
            : "with no saving to pay it back";
        yield return new("Capital", best.Capital, null, machines == "" ? payback : "without the heat pumps and stores");
    }

    private static IEnumerable<Headline> Utilities(ReportSource source)
    {
        // A mean over some of the periods would pass for that of the year.
        if (source.Periods.Any(period => period.Loads is null))
        {
            yield break;
        }

        double Mean(Func<PeriodView, double?> figure) => source.Periods.Sum(period => figure(period) * period.Hours ?? 0) / source.Problem.HoursPerYear;
        string whose = source.Result.HasNetwork ? "in the network" : source.Result.ShortPeriods.IsEmpty ? "target" : "with short periods as planned";
        string mean = source.Periods.Count > 1 ? ", mean over the year" : "";
        foreach ((string name, StreamKind kind) in new[] { ("Heating", StreamKind.Hot), ("Cooling", StreamKind.Cold) })
        {
            yield return new(name, Mean(period => source.Problem.Utilities.Where(utility => utility.Kind == kind).Sum(period.LoadOf)), "kW", whose + mean);
        }

        yield return new("Utility cost", Mean(period => period.UtilityCost), "per year", source.Result.Check?.MeetsTargets switch
        {
            _ when source.Result.Rating is { HoursMissed: > 0 } => "missed periods included",
            true => source.Problem.Periods.Any(period => period.IsShort) ? "on target in all but short periods" : "on target in every period",
            false when source.Result.Targets is { IsFeasible: true } targets => $"the target is {Figures.Amount(targets.AnnualCost)}",
            _ => whose,
        });
        double? fromPower = source.Result.Equipment is { HeatPumps.IsEmpty: false, Emissions: not null } plan
            ? plan.ElectricityEmissions
            : null;
        if ((source.Bill?.Emissions + fromPower ?? source.Bill?.Emissions ?? fromPower) is { } emissions)
        {
            yield return new("CO2", emissions, "t per year", fromPower is null ? whose : $"{whose}, with electricity");
        }
    }

    private static IEnumerable<Headline> Design(SynthesisResult result)
    {
        if (result.Network is { } network)
        {
            string verdict = result.Check switch { { IsValid: true } => result.Rating is { IsOperable: false } ? "checked where operable" : "checked", null => "as given", _ => "fails its check" };
            yield return new("Exchangers", network.Exchangers.Length, null, $"with heaters and coolers; {verdict}");
        }

        if (result.Matches is { HasSolution: true } matches)
        {
            string weighted = matches.WeightedCount == matches.Count ? "" : $"weighted {Figures.Amount(matches.WeightedCount)}; ";
            string proof = matches.IsOptimal ? "proven least in the match model" : $"not proven least; lower bound {Figures.Amount(matches.LowerBound)}";
            yield return new(matches.CountRule == CountRule.Pairs ? "Matched pairs" : "Matches", matches.Count, null, weighted + proof);
        }

        if (result.Network?.TotalArea is { } area)
        {
            int shells = result.Network.Exchangers.Sum(unit => ExchangerFacts.ShellsOf(unit, result.Problem) ?? 0);
            yield return new("Area", area, "m²", shells > 0 ? $"installed, with {Figures.Count(shells, "shell")}" : "installed");
        }
        else if (result is { Network: null, CostTargets.Area: { } estimate })
        {
            yield return new("Area target", estimate, "m²", "an estimate from the composite curves");
        }

        if (result.Cost is { } cost)
        {
            string splits = cost.AnnualSplitCost > 0 ? $", splits {Figures.Amount(cost.AnnualSplitCost)}" : "";
            string parts = $"of which exchangers {Figures.Amount(cost.AnnualExchangerCost)}{splits}";
            yield return new("Total cost", result.TotalAnnualCost!.Value, "per year", parts + MachineSummary.Inclusion(result.Equipment));
        }
        else if (result is { Network: null, CostTargets.TotalAnnualCost: { } estimate })
        {
            string remark = $"an estimate before design{MachineSummary.Inclusion(result.Equipment)}";
            yield return new("Cost target", estimate + MachineSummary.AnnualCostOf(result.Equipment), "per year", remark);
        }

        if (result.Sweep?.Best is { TotalAnnualCost: { } least } best)
        {
            yield return new("Best minimum approach", best.MinApproach, "K", "of those tried");
            yield return new("Cost target at that approach", least, "per year", "an estimate before design");
        }
    }

    private static IEnumerable<Headline> Operation(SynthesisResult result)
    {
        if (result.Rating is { } rating)
        {
            yield return new("Hours missed", rating.HoursMissed, "per year", $"{Figures.Amount(rating.Periods.Count(period => period.IsOperable))} of {Figures.Count(rating.Periods.Length, "period")} operable");
        }

        if (result.Flexibility is { HasIndex: true } flexibility)
        {
            yield return new("Flexibility index", flexibility.Index, null, (flexibility.IsCapped ? "or more; " : "") + (flexibility.IsExact ? "exact" : "an estimate"));
        }
    }
}
