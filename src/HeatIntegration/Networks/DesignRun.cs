using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks.Search;

namespace HeatIntegration.Networks;

/// <summary>One design: shares the time among the searches, and returns the best of their networks that passes the check.</summary>
internal sealed class DesignRun(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignBrief brief, IProgress<SearchProgress>? progress)
{
    /// <summary>The least-utility design is only a start for the cost search.</summary>
    private const double ShareBeforeCost = 0.12;

    /// <summary>Kept back for sizing and checking.</summary>
    private const double ShareForChecks = 0.015;

    private Plant Plant => brief.Plant;

    private DesignOptions Options => Plant.Options;

    public NetworkDesign Run(Deadline whole)
    {
        Deadline deadline = whole.Share(1 - ShareForChecks);
        bool isForCost = Options.Objective == DesignObjective.Cost;
        var units = new UnitsSearch(Plant, progress, deadline.Share(isForCost ? ShareBeforeCost : 1));
        units.Run(brief.Exchanges);
        (Checked? best, StopReason reason) = (LastValid(units.Found), units.StopReason);
        bool missesTargets = !isForCost && best is null;
        if (isForCost || missesTargets)
        {
            CostModel model = isForCost ? CostModel.Of(Plant.Problem.ExchangerCost!) : UtilitiesFirst();
            (Candidate[] found, StopReason costReason) = CostSearch.Run(Plant, model, best?.Candidate, isForCost ? progress : null, deadline);
            reason = reason == StopReason.TimeLimit ? reason : costReason;
            best = new[] { best, LastValid(found) }.OfType<Checked>().MinBy(network => network.Sizing.UnsizedReason is null ? model.CostOf(network.Candidate) : double.PositiveInfinity);
        }

        reason = whole.Token.IsCancellationRequested ? StopReason.Cancelled : reason;
        string limits = $"within the limits on branches and on piping utilities. Relax a limit, or {(reason is StopReason.TimeLimit or StopReason.Cancelled ? "allow more time" : "try another seed")}.";
        return new(matches, best?.Sizing.Network, best?.Check)
        {
            Objective = Options.Objective,
            StopReason = reason,
            UnsizedReason = best?.Sizing.UnsizedReason,
            ShortPeriods = plans,
            Message = best is null ? $"No network was found {limits}"
                : missesTargets && best.Check.MeetsTargets == false ? $"This network uses more than the targeted utilities, as none was found that meets them {limits}"
                : null,
        };
    }

    /// <summary>A unit costs next to nothing beside the utilities, so it only breaks ties.</summary>
    private CostModel UtilitiesFirst() =>
        new(1e-4 * Math.Max(Plant.Periods.Sum(period => period.MeanDuty * period.Loose.Max(curve => Math.Abs(curve.Price))), Tolerance.Balance), 0, 1);

    private Checked? LastValid(IEnumerable<Candidate> found) => found.Reverse().Select(Check).FirstOrDefault(network => network.Check.IsValid);

    private Checked Check(Candidate candidate)
    {
        NetworkSizing sizing = NetworkSizer.Size(Plant.Problem, NetworkExport.From(candidate));
        return new(candidate, sizing, NetworkChecker.Check(Plant.Problem, sizing.Network, matches.Targets));
    }

    private sealed record Checked(Candidate Candidate, NetworkSizing Sizing, NetworkCheck Check);
}
