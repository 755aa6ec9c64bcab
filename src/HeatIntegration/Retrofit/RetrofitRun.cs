using System.Collections.Immutable;
using HeatIntegration.Design.Revamp;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration.Retrofit;

/// <summary>Has the design search change an existing network, and turns what it finds into recounted, repriced options.</summary>
internal sealed class RetrofitRun(ExistingNetwork existing, Baseline baseline, int maxChanges, DesignOptions options)
{
    /// <summary>An option that gains less than this share of the cost on the one before has only been polished longer.</summary>
    private const double LeastGain = 1e-5;

    /// <summary>Recounting and pricing the options take the rest.</summary>
    private const double ShareForSearch = 0.97;

    private readonly Faults faults = new();

    /// <summary>The targets may be of an expanded problem, which has more streams than the baseline's.</summary>
    public RetrofitStudy Run(UtilityTargets targets, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        Problem problem = targets.Problem;
        Network running = existing.RunAs(baseline.Rating, problem);
        RevampOutcome outcome = RevampRun.Run(targets, running, maxChanges, options, progress, deadline.Share(ShareForSearch));
        var found =
            outcome.Options.Distinct().Select(revamp => Recount(revamp.Check, [.. revamp.Relocated])).OfType<RetrofitOption>().ToList();
        bool isSamePlant = running.Pipes.Length == existing.Network.Pipes.Length;
        bool isBettered = found.Exists(option => option is { StructuralChanges: 0, NetAnnualBenefit: >= 0 });
        if (isSamePlant && !isBettered && baseline.Rating is { IsOperable: true, Check: { IsValid: true } asItIs })
        {
            found.InsertRange(0, new[] { Recount(asItIs, []) }.OfType<RetrofitOption>());
        }

        // The search may find a better way to run the network as it stands, and that is no saving of a retrofit.
        RetrofitOption? unchanged = found.Where(option => option.Changes.All(change => change.Kind == ChangeKind.Bypass))
            .MinBy(option => option.AnnualUtilityCost);
        Baseline least = isSamePlant && unchanged is not null && (unchanged.AnnualSaving > 0 || !baseline.Rating.IsComplete)
            ? baseline with { Bill = UtilityBill.Of(unchanged.Check.Simulation), MissingHeatCost = 0 }
            : baseline;
        ImmutableArray<string> leftOut = [.. PricesLeftOut(problem)];
        string?[] remarks =
        [
            RatingRemarks.Throttled(problem, baseline.Rating),
            leftOut.IsEmpty ? null : $"The problem gives no {string.Join(", ", leftOut)}, so such changes were taken to cost nothing.",
            problem.RetrofitCost?.AddedArea is null
                ? "The problem gives no cost per added area (retrofitCost.addedArea), so added area is priced as a new exchanger."
                : null,
        ];
        return new(least, [.. Improving(found).Select(option => new RetrofitOption(option.Check, option.Changes, least.Bill))])
        {
            PricesLeftOut = leftOut,
            StopReason = deadline.ReasonOr(outcome.StopReason),
            Warnings =
            [
                .. existing.Assumptions, .. least.Remarks(problem), .. remarks.OfType<string>(),
                .. baseline.Rating.Warnings, .. outcome.Warnings, .. faults.Messages,
            ],
        };
    }

    private static IEnumerable<string> PricesLeftOut(Problem problem) => new (string Name, double? Price)[]
    {
        ("retrofitCost.relocation", problem.RetrofitCost?.Relocation),
        ("retrofitCost.removal", problem.RetrofitCost?.Removal),
        ("retrofitCost.bypass", problem.RetrofitCost?.Bypass),
        ("splitCost", problem.SplitCost > 0 ? problem.SplitCost : null),
    }.Where(entry => entry.Price is null).Select(entry => entry.Name);

    private IEnumerable<RetrofitOption> Improving(List<RetrofitOption> found)
    {
        double toBeat = double.PositiveInfinity;
        IEnumerable<RetrofitOption> allowed = found.Where(option => option.StructuralChanges <= maxChanges);
        foreach (RetrofitOption option in allowed.OrderBy(option => (option.StructuralChanges, option.AnnualCost)))
        {
            if (option.AnnualCost < toBeat)
            {
                toBeat = option.AnnualCost - (LeastGain * Math.Abs(option.AnnualCost));
                yield return option;
            }
        }
    }

    private RetrofitOption? Recount(NetworkCheck check, IReadOnlyCollection<string> claimed)
    {
        (Problem problem, Network changed) = (check.Simulation.Problem, check.Simulation.Network);
        ChangeLister? lister = Relocations.Between(existing.Network, changed, claimed) is { } relocated
            ? new(problem, existing.Network, changed, relocated)
            : null;
        string? breach = !check.IsValid ? check.Violations[0].ToString()
            : !changed.IsSized ? "it could not be sized"
            : lister is null ? "it moves an exchanger that is locked, or that keeps its known U"
            : lister.Breach();
        if (breach is not null)
        {
            faults.Report($"A retrofit that the search found failed the check, and was not used: {breach}");
            return null;
        }

        return new(check, lister!.Changes(), baseline.Bill);
    }
}
