using System.Collections.Immutable;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Design.Units;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operation;

namespace HeatIntegration.Design;

/// <summary>One design: shares the time among the objectives, and chooses among their networks.</summary>
internal sealed class DesignRun(
    MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignBrief brief, IProgress<SearchProgress>? progress)
{
    /// <summary>The least-utility design is only a start for the cost search.</summary>
    private const double ShareBeforeCost = 0.12;

    /// <summary>Kept back for sizing and checking, and for the other designs where they are asked for.</summary>
    private const double ShareForChecks = 0.015, ShareForOthers = 0.4;

    /// <summary>With no cost law, an exchanger must save this part of a stream's share in the targeted utility cost.</summary>
    private const double LeastSaving = 0.1;

    /// <summary>Where that cost is next to nothing, it must save this part of a typical stream's heat at the dearest price.</summary>
    private const double LeastSavingOfHeat = 2e-3;

    /// <summary>Where rules bind, a network on target with so many times the matches is only chasing the last few watts.</summary>
    private const double Excessive = 2;

    private readonly Seeker seeker = new(brief, matches.Targets, progress);
    private readonly Restraints restraints = new(matches.Targets, brief.Table.Options);

    private DesignOptions Options => brief.Table.Options;

    private int ProcessStreams => brief.Table.Streams.Count(stream => !stream.IsUtility);

    public NetworkDesign Run(Deadline whole)
    {
        Deadline deadline = whole.Share(1 - ShareForChecks);
        Deadline own = deadline.Share(Options.Designs > 0 ? 1 - ShareForOthers : 1);
        bool isForCost = Options.Objective == DesignObjective.Cost;
        CostObjective prices = Prices();
        CheckedNetwork? best = isForCost ? Cheapest(prices, own) : Fewest(prices, own);
        ImmutableArray<NetworkCheck> others = best is null ? [] : [.. Smaller(best, prices, deadline).Reverse()];

        StopReason reason = deadline.ReasonOr(StopReason.Stalled);
        string criterion = prices.IsTrue ? "no longer pays by the cost law" : Restraints.SavesLessThan(prices.Law.Fixed, matches.Targets);
        return new(matches, best?.Sizing.Network, best?.Check)
        {
            Objective = Options.Objective,
            StopReason = reason,
            UnsizedReason = best?.Sizing.UnsizedReason,
            ShortPeriods = plans,
            ShapingPeriods = [.. brief.Table.Problem.Periods.Select(period => period.Name).Where((best?.ShapingPeriods ?? []).Contains)],
            Designs = others,
            Warnings = seeker.Faults.Messages,
            Message = best is null ? restraints.NoNetwork(reason == StopReason.Stalled)
                : !isForCost && best.Check.MeetsTargets == false ? restraints.OffTarget(best.Check, criterion, reason == StopReason.Stalled)
                : null,
        };
    }

    /// <summary>At the utility targets; or where those are out of sensible reach, the cheapest.</summary>
    private CheckedNetwork? Fewest(CostObjective prices, Deadline deadline)
    {
        int sensible = restraints.Rules.Length == 0
            ? int.MaxValue
            : (int)(Excessive * matches.Count) + brief.Table.Problem.StreamRules.Length + 2;
        CheckedNetwork? onTarget = brief.Flows is null ? null : seeker.Seek(new FewestUnits(brief, seeker.SearchProgress), deadline);
        if (onTarget?.Count <= sensible)
        {
            return onTarget;
        }

        CheckedNetwork? cheap = seeker.Seek(new LeastCost(brief, prices, null), deadline);
        return onTarget is null || (!deadline.IsOver && cheap?.Count < onTarget.Count) ? cheap : onTarget;
    }

    /// <summary>Never dearer than the least-utility design from which it starts, where there are matches to make one.</summary>
    private CheckedNetwork? Cheapest(CostObjective prices, Deadline deadline)
    {
        CheckedNetwork? start = null;
        Candidate? StartFor(DesignProblem problem, PeriodGoal[] goals, Deadline share)
        {
            var units = new FewestUnits(brief, seeker.SearchProgress);
            IReadOnlyList<Candidate> found = brief.Flows is null ? [] : units.Search(goals, share.Share(ShareBeforeCost));
            start = seeker.IsYear ? null : seeker.LastValid(found);
            return found is [.., var last] ? last : null;
        }

        CheckedNetwork? cheap = seeker.Seek(new LeastCost(brief, prices, seeker.SearchProgress) { StartFor = StartFor }, deadline);
        return start is null || cheap?.Cost < start.Cost ? cheap : start;
    }

    /// <summary>The cheapest for each smaller number of exchangers, most first, each sought from the one before.</summary>
    private IEnumerable<NetworkCheck> Smaller(CheckedNetwork best, CostObjective prices, Deadline deadline)
    {
        int fewest = Math.Max(1, ProcessStreams / 2);
        double surcharge =
            prices.Law.Fixed + (double.IsFinite(best.Cost) ? Math.Abs(best.Cost) : 0) + TypicalBill() * brief.Table.Streams.Length;
        CheckedNetwork last = best;
        for (int left = Options.Designs; left > 0 && last.Count > fewest && !deadline.IsOver; left--)
        {
            Network before = last.Sizing.Network;
            var capped = new LeastCost(brief, prices.CappedAt(last.Count - 1, surcharge), null)
            {
                StartFor = (problem, _, share) => NetworkImport.To(before, brief.Table, problem, share),
            };
            if (seeker.Seek(capped, deadline.Share(1.0 / Math.Min(left, last.Count - fewest))) is not { } found
                || found.Count >= last.Count)
            {
                yield break;
            }

            last = found;
            yield return found.Check;
        }
    }

    private CostObjective Prices()
    {
        bool paysByLaw = Options.Objective == DesignObjective.Cost || Options.Designs > 0 || restraints.Rules.Length > 0;
        if (paysByLaw && CostData.Missing(brief.Table.Problem).IsEmpty)
        {
            return CostObjective.Of(brief.Table.Prices);
        }

        double share = Math.Abs(matches.Targets.AnnualCost) / Math.Max(1, ProcessStreams);
        double saving = Math.Max(LeastSaving * share, LeastSavingOfHeat * TypicalBill());
        return new(new(new(Math.Max(saving, Tolerance.Balance), 0, 1)));
    }

    /// <summary>What a typical stream's heat costs in a year at the dearest price.</summary>
    private double TypicalBill()
    {
        PeriodModel period = brief.Table.ModelOf(brief.Goals.MaxBy(goal => goal.YearShare)! with { IsFree = true, YearShare = 1 });
        return period.MeanDuty * period.Metered.Max(goal => Math.Abs(goal.Price));
    }
}
