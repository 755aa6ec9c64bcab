using System.Collections.Immutable;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Units;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;

namespace HeatIntegration.Design;

/// <summary>One design: shares the time among the searches, and returns the best of their networks that passes the check.</summary>
internal sealed class DesignRun(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignBrief brief, IProgress<SearchProgress>? progress)
{
    /// <summary>The least-utility design is only a start for the cost search.</summary>
    private const double ShareBeforeCost = 0.12;

    /// <summary>Kept back for sizing and checking.</summary>
    private const double ShareForChecks = 0.015;

    /// <summary>What an exchanger costs, as a part of a typical stream's utility bill, where it is only to break ties.</summary>
    private const double TieBreak = 1e-4;

    private readonly Faults faults = new();

    private DesignOptions Options => brief.Table.Options;

    public NetworkDesign Run(Deadline whole)
    {
        Deadline deadline = whole.Share(1 - ShareForChecks);
        bool isForCost = Options.Objective == DesignObjective.Cost;
        var units = new UnitsSearch(brief.Table.For(brief.Goals), progress, deadline.Share(isForCost ? ShareBeforeCost : 1));
        units.Run(brief.Heat);
        (Candidate? start, CheckedNetwork? best) = LastValid(units.Found);
        bool missesTargets = !isForCost && best is null;
        if (isForCost || missesTargets)
        {
            DesignProblem free =
                brief.Table.For(brief.Goals.Select(goal => goal with { IsFree = true }), isForCost ? CostSearch.LeastApproach : 0);
            var objective = new CostObjective(isForCost ? new PriceList(free.Problem).Exchangers! : UtilitiesFirst(free));
            CheckedNetwork? cheap = LastValid(CostSearch.Run(free, objective, start, isForCost ? progress : null, deadline)).Network;
            best = best is null || cheap?.Cost < best.Cost ? cheap : best;
        }

        StopReason reason = deadline.ReasonOr(StopReason.Stalled);
        string remedy = reason == StopReason.Stalled ? "try another seed" : "allow more time";
        string limits = $"within the limits on branches and on piping utilities. Relax a limit, or {remedy}.";
        return new(matches, best?.Sizing.Network, best?.Check)
        {
            Objective = Options.Objective,
            StopReason = reason,
            UnsizedReason = best?.Sizing.UnsizedReason,
            ShortPeriods = plans,
            Warnings = faults.Messages,
            Message = best is null ? $"No network was found {limits}"
                : missesTargets && best.Check.MeetsTargets == false
                ? $"This network uses more than the targeted utilities, as none was found that meets them {limits}"
                : null,
        };
    }

    private static CapitalLaw UtilitiesFirst(DesignProblem problem)
    {
        double bill = problem.Periods.Sum(period => period.MeanDuty * period.Metered.Max(goal => Math.Abs(goal.Price)));
        return new(new(TieBreak * Math.Max(bill, Tolerance.Balance), 0, 1));
    }

    private (Candidate? Candidate, CheckedNetwork? Network) LastValid(IEnumerable<Candidate> found) => found.Reverse()
        .Select(candidate => (Candidate: candidate, Network: CheckedNetwork.Of(NetworkExport.From(candidate), matches.Targets, faults)))
        .FirstOrDefault(entry => entry.Network is not null);
}
