using System.Collections.Immutable;
using HeatIntegration.Design.Cost;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration.Design.Revamp;

/// <summary>A changed network that serves every period, sized and checked, with the names of the exchangers that it relocates.</summary>
internal sealed record Revamp(NetworkCheck Check, ISet<string> Relocated);

/// <summary>The best network found within each number of changes that has one, fewest first, and how the search ended.</summary>
internal sealed record RevampOutcome(ImmutableArray<Revamp> Options, ImmutableArray<string> Warnings, StopReason StopReason);

/// <summary>One retrofit: a search for each number of structural changes, which goes on from the one before.</summary>
internal static class RevampRun
{
    private const double ShareForChecks = 0.02;

    /// <summary>A search gets time in proportion to its changes, and this much more.</summary>
    private const double TimeForNoChange = 0.3;

    /// <param name="targets">Of the problem.</param>
    /// <param name="existing">With areas, its exchangers marked as existing, and any loads and shares at which it is known to run.</param>
    /// <param name="maxChanges">The most new, relocated and removed exchangers.</param>
    /// <param name="options">The limits on piping, the threads and the seed.</param>
    /// <param name="progress">Told each lower annual cost.</param>
    /// <param name="deadline">The deadline.</param>
    public static RevampOutcome Run(
        UtilityTargets targets,
        Network existing,
        int maxChanges,
        DesignOptions options,
        IProgress<SearchProgress>? progress,
        Deadline deadline)
    {
        DesignBrief brief = DesignBrief.WithoutMatches(targets, options, existing);
        brief = brief with { Goals = Array.ConvertAll(brief.Goals, goal => goal with { IsFree = true, HasFreeFlows = true }) };
        var seeker = new Seeker(brief, targets, progress);
        Deadline whole = deadline.Share(1 - ShareForChecks);
        if (Import(existing, brief.Table, brief.Table.For(brief.Goals.Take(1)), whole) is not { } standing)
        {
            return new(
                [],
                ["The network has a plain pipe beside an exchanger, and a retrofit needs a hot and a cold utility to keep it."],
                StopReason.Stalled);
        }

        var piping = new ExistingPiping(standing.Piping);
        var prices = new RetrofitPrices(targets.Problem);
        List<Revamp> found = [];
        Candidate? last = null;
        for (int changes = 0; changes <= maxChanges && (changes == 0 || !whole.IsOver); changes++)
        {
            double rest = (maxChanges - changes + 1) * (TimeForNoChange + ((changes + (double)maxChanges) / 2));
            var objective = new Revamping(brief, new(brief.Table.Prices, prices, piping, changes), existing, last, seeker.SearchProgress);
            if (seeker.Seek(objective, whole.Share((TimeForNoChange + changes) / rest)) is { } network)
            {
                found.Add(new(network.Check, RelocatedIn(network.Piping!)));
                last = seeker.IsYear ? null : objective.Found;
            }
        }

        return new([.. found], seeker.Faults.Messages, deadline.ReasonOr(StopReason.Stalled));
    }

    private static HashSet<string> RelocatedIn(EditablePiping piping) =>
    [
        .. Enumerable.Range(0, piping.Exchangers)
        .Select(piping.FittingOf)
        .OfType<Installed>()
        .Where(own => own.IsRelocated)
        .Select(own => own.Original.Name),
    ];

    private static Candidate? Import(Network existing, StreamTable table, DesignProblem problem, Deadline deadline)
    {
        Candidate? candidate = NetworkImport.To(existing, table, problem, deadline);
        foreach ((int number, Exchanger exchanger) in existing.Exchangers.Index())
        {
            Exchanger pinned = exchanger.WithOperation(null, exchanger.BypassSide, null).WithType(exchanger.TypeIn(table.Problem)?.Name);
            candidate?.Piping.Fit(number, new Installed(pinned.AsExisting(), table.Problem));
        }

        return candidate;
    }

    /// <summary>The least cost within a number of changes, from the existing network and from the best with fewer.</summary>
    private sealed class Revamping(
        DesignBrief brief, RevampCost cost, Network existing, Candidate? fewer, IProgress<SearchProgress>? progress)
        : LeastCost(brief, cost, progress)
    {
        public Candidate? Found { get; private set; }

        public override IReadOnlyList<Candidate> Search(PeriodGoal[] goals, Deadline deadline)
        {
            DesignProblem problem = fewer?.Problem ?? ProblemOf(goals);
            Candidate standing = Import(existing, Brief.Table, problem, deadline)!;
            List<Candidate> found = SearchOn(problem, deadline).Anneal(fewer ?? standing, standing);
            Found = found.LastOrDefault();
            return found;
        }

        public override Candidate? LastResort(DesignProblem all) => null;
    }
}
