using System.Collections.Immutable;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Units;
using HeatIntegration.Design.Years;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operation;

namespace HeatIntegration.Design;

/// <summary>One design: shares the time among the searches, and returns the best of their networks that passes the check.</summary>
internal sealed class DesignRun(
    MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignBrief brief, IProgress<SearchProgress>? progress)
{
    /// <summary>The least-utility design is only a start for the cost search.</summary>
    private const double ShareBeforeCost = 0.12;

    /// <summary>Kept back for sizing and checking.</summary>
    private const double ShareForChecks = 0.015;

    /// <summary>What an exchanger costs, as a part of a typical stream's utility bill, where it is only to break ties.</summary>
    private const double TieBreak = 1e-4;

    private readonly Faults faults = new();

    private DesignOptions Options => brief.Table.Options;

    private bool IsYear => brief.Goals.Length > YearSearch.MostPeriodsAtOnce;

    /// <summary>On a year, a search's own figures are for its few periods, and would mislead.</summary>
    private IProgress<SearchProgress>? SearchProgress => IsYear ? null : progress;

    public NetworkDesign Run(Deadline whole)
    {
        Deadline deadline = whole.Share(1 - ShareForChecks);
        bool isForCost = Options.Objective == DesignObjective.Cost;
        CheckedNetwork? onTarget = isForCost ? null : Seek(new FewestUnits(brief, SearchProgress), deadline);
        CheckedNetwork? best = onTarget ?? (isForCost ? Cheapest(deadline) : LeastUtility(deadline));

        StopReason reason = deadline.ReasonOr(StopReason.Stalled);
        string remedy = reason == StopReason.Stalled ? "try another seed" : "allow more time";
        string limits = $"within the limits on branches and on piping utilities. Relax a limit, or {remedy}.";
        return new(matches, best?.Sizing.Network, best?.Check)
        {
            Objective = Options.Objective,
            StopReason = reason,
            UnsizedReason = best?.Sizing.UnsizedReason,
            ShortPeriods = plans,
            ShapingPeriods = [.. brief.Table.Problem.Periods.Select(period => period.Name).Where((best?.ShapingPeriods ?? []).Contains)],
            Warnings = faults.Messages,
            Message = best is null ? $"No network was found {limits}"
                : !isForCost && onTarget is null && best.Check.MeetsTargets == false
                    ? $"This network uses more than the targeted utilities, as none was found that meets them {limits}"
                    : null,
        };
    }

    /// <summary>Never dearer than the least-utility design from which it starts, where there are matches to make one.</summary>
    private CheckedNetwork? Cheapest(Deadline deadline)
    {
        CheckedNetwork? start = null;
        Candidate? StartFor(PeriodGoal[] goals, Deadline share)
        {
            var units = new FewestUnits(brief, SearchProgress);
            IReadOnlyList<Candidate> found = brief.Flows is null ? [] : units.Search(goals, share.Share(ShareBeforeCost));
            start = IsYear ? null : LastValid(found);
            return found is [.., var last] ? last : null;
        }

        var prices = new CostObjective(new PriceList(brief.Table.Problem).Exchangers!);
        CheckedNetwork? cheap = Seek(new LeastCost(brief, prices, SearchProgress) { StartFor = StartFor }, deadline);
        return start is null || cheap?.Cost < start.Cost ? cheap : start;
    }

    /// <summary>Where the targets are out of reach.</summary>
    private CheckedNetwork? LeastUtility(Deadline deadline)
    {
        double BillOf(PeriodModel period) => period.MeanDuty * period.Metered.Max(goal => Math.Abs(goal.Price));
        double bill = brief.Goals.Sum(goal => BillOf(brief.Table.ModelOf(goal with { IsFree = true })));
        var prices = new CostObjective(new(new(TieBreak * Math.Max(bill, Tolerance.Balance), 0, 1)));
        return Seek(new LeastCost(brief, prices, null), deadline);
    }

    private CheckedNetwork? Seek(IObjective objective, Deadline deadline) =>
        IsYear ? new YearSearch(brief, objective, progress, deadline).Run(Check) : LastValid(objective.Search(brief.Goals, deadline));

    private CheckedNetwork? LastValid(IEnumerable<Candidate> found) =>
        found.Reverse().Select(candidate => Check(candidate, null)).FirstOrDefault(network => network is not null);

    private CheckedNetwork? Check(Candidate candidate, Deadline? deadline) =>
        CheckedNetwork.Of(NetworkExport.From(candidate), matches.Targets, Options.Threads, faults, deadline);
}
