using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks.Search;

namespace HeatIntegration.Networks;

/// <summary>Turns a match set into one fixed piping that works in every period, and sizes it.</summary>
public static class NetworkDesigner
{
    private const double ShareForShortPeriods = 0.1;

    /// <summary>Designs a network, starting from these matches. It has a valid one first, and improves that until it stalls or time is up.</summary>
    /// <param name="matches">The result of matching, under either counting rule.</param>
    /// <param name="options">The objective, the limits on piping and what the search may spend.</param>
    /// <param name="progress">Told each better number of exchangers, or each lower annual cost.</param>
    /// <param name="cancellationToken">Ends the search early, with the best network so far.</param>
    /// <exception cref="ProblemException">The objective is cost, and the problem lacks a cost law or a film coefficient.</exception>
    public static NetworkDesign Design(MatchResult matches, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        options ??= new();
        var deadline = new Deadline(options.TimeLimit, cancellationToken);
        return Design(matches, ShortPeriodPlanner.Plan(matches, options, progress, deadline.Share(ShareForShortPeriods)), options, progress, deadline);
    }

    /// <inheritdoc cref="Design(MatchResult, DesignOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<NetworkDesign> DesignAsync(MatchResult matches, DesignOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        return Workers.RunAsync(() => Design(matches, options, progress, cancellationToken));
    }

    internal static NetworkDesign Design(MatchResult matches, ImmutableArray<ShortPeriodPlan> plans, DesignOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        if (options.Objective == DesignObjective.Cost)
        {
            CostData.RequireAll(matches.Targets.Problem);
        }

        DesignBrief? brief = matches.HasSolution ? DesignBrief.From(matches, plans, options, deadline) : null;
        if (brief is null)
        {
            return new(matches, null, null)
            {
                Objective = options.Objective,
                StopReason = !matches.Targets.IsFeasible ? matches.Targets.StopReason
                    : !matches.HasSolution ? matches.StopReason
                    : deadline.Token.IsCancellationRequested ? StopReason.Cancelled
                    : StopReason.TimeLimit,
                Message = matches.Targets.Message ?? "The run ended before it had the matches from which a network starts. Allow more time.",
            };
        }

        return new DesignRun(matches, plans, brief, progress).Run(deadline);
    }

    /// <summary>Changes a designed network so that it also works, at any utility load, in periods that were added to its problem; null where no way is found.</summary>
    /// <remarks>The other periods keep their utility loads. The result has loads and shares for every period, and no areas.</remarks>
    internal static Network? MakeOperable(Problem problem, Network current, IReadOnlySet<string> addedPeriods, DesignOptions options, Deadline deadline)
    {
        // A piped utility keeps its flow, so in an added period it needs a load at which that period can run.
        IReadOnlyDictionary<string, double> LoadsIn(Period period) => addedPeriods.Contains(period.Name)
            ? Targeting.UtilityTargeter.Target(problem.WithPeriods([new(period.Name, period.Streams)]), options, deadline).Periods[0].Utilities
            : problem.Utilities.ToDictionary(
                utility => utility.Name, utility => current.Exchangers.Where(unit => unit.Hot == utility.Name || unit.Cold == utility.Name).Sum(unit => unit.LoadIn(period.Name)));
        PeriodGoal[] goals =
        [
            .. problem.Periods.OrderBy(period => addedPeriods.Contains(period.Name)).ThenBy(period => period.Name, StringComparer.Ordinal)
                .Select(period => new PeriodGoal(period, LoadsIn(period), addedPeriods.Contains(period.Name))),
        ];
        var plant = new Plant(problem, goals, options);
        var search = new UnitsSearch(plant, null, deadline);
        search.Extend(NetworkImport.To(plant, current));
        return Enumerable.Reverse(search.Found).Select(NetworkExport.From).FirstOrDefault(network => NetworkChecker.Check(problem, network).IsValid);
    }
}
