using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching.ShortPeriods;
using HeatIntegration.Targeting;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Matching;

/// <summary>Runs each short period at the least utility cost that the units of the other periods allow.</summary>
public static class ShortPeriodPlanner
{
    private const string Stage = "Short periods";

    /// <summary>The match search may have used all the time or been cancelled, and its answer is of little use without these plans.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>A plan for each short period, in the problem's order; none where the match result has no solution.</summary>
    /// <param name="matches">The units of the other periods.</param>
    /// <param name="options">The time limit, the solver and the seed. A first plan may take up to a second beyond the limit or a cancellation.</param>
    /// <param name="progress">Told the number of added units.</param>
    /// <param name="cancellationToken">Ends the search early, with the best plans so far.</param>
    /// <remarks>
    /// A process pair matches in no more of the period's subnetworks than it has units; under the pairs rule, in any number.
    /// Heaters and coolers are not limited, and as few are added, over all short periods, as the least costs allow.
    /// </remarks>
    public static ImmutableArray<ShortPeriodPlan> Plan(
        MatchResult matches, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        options ??= new();
        return Plan(matches, options, progress, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Plan(MatchResult, SearchOptions?, IProgress{SearchProgress}?, CancellationToken)"/>
    public static Task<ImmutableArray<ShortPeriodPlan>> PlanAsync(
        MatchResult matches, SearchOptions? options = null, IProgress<SearchProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matches);
        return Workers.RunAsync(() => Plan(matches, options, progress, cancellationToken));
    }

    internal static ImmutableArray<ShortPeriodPlan> Plan(MatchResult matches, SearchOptions options, IProgress<SearchProgress>? progress, Deadline deadline) =>
        matches.HasSolution ? Plan(matches.Targets, matches.Units.Select(unit => new StreamPair(unit.Hot, unit.Cold)), matches.CountRule, options, progress, deadline) : [];

    /// <summary>Takes each unit's pair.</summary>
    internal static ImmutableArray<ShortPeriodPlan> Plan(
        UtilityTargets targets, IEnumerable<StreamPair> units, CountRule countRule, SearchOptions options, IProgress<SearchProgress>? progress, Deadline deadline)
    {
        var grace = new Deadline(Grace);
        var rules = new MatchRules(targets.Problem);
        var counts = units.CountBy(pair => pair).ToDictionary();
        PeriodTarget[] shortOnes = [.. targets.Periods.Where(target => target.Period.IsShort)];
        ShortPeriodRun[] runs =
        [
            .. shortOnes.Where(NeedsPlan).OrderBy(target => target.Period.Name, StringComparer.Ordinal).TakeWhile(_ => !(grace.IsOver && deadline.IsOver))
                .Select(target => new ShortPeriod(target, rules, counts, countRule))
                .Select(period => ShortPeriodCost.Guess(period, grace) ?? ShortPeriodCost.Guess(period, deadline)).OfType<ShortPeriodRun>(),
        ];
        var solver = new StandInSolver(options.Solver);
        options = options with { Solver = solver };
        ImproveCosts(runs, options, deadline);

        var additions = new ShortPeriodAdditions(Array.FindAll(runs, run => run.IsFeasible));
        additions.DropSpare(deadline.IsOver ? grace : deadline);
        Report(progress, additions, isFewest: false, deadline);
        bool isFewest = additions.Minimise(options, deadline);
        Report(progress, additions, isFewest, deadline);

        string[] warnings = solver.Warnings("short periods may cost more, or need more added heaters and coolers, than they must");
        var final = additions.Runs.Concat(runs.Where(run => !run.IsFeasible)).ToDictionary(run => run.Period.Target);
        return
        [
            .. shortOnes.Select(target => !NeedsPlan(target) ? new ShortPeriodPlan(target) { IsOptimal = target.IsFeasible }
                : final.GetValueOrDefault(target) is { IsFeasible: true } run ? Checked(run, countRule, isFewest, warnings)
                : NoPlan(target, final.GetValueOrDefault(target), warnings)),
        ];
    }

    private static bool NeedsPlan(PeriodTarget target) => target.IsFeasible && target.Period.Streams.Any(stream => stream.Duty > 0);

    /// <summary>Each period that is not yet proven gets an equal share of the time, and one more share is kept for the added units.</summary>
    private static void ImproveCosts(ShortPeriodRun[] runs, SearchOptions options, Deadline deadline)
    {
        int left = runs.Count(run => !run.IsProven);
        for (int index = 0; index < runs.Length && !deadline.IsOver; index++)
        {
            runs[index] = runs[index].IsProven ? runs[index] : ShortPeriodCost.Improve(runs[index], options, deadline.Share(1.0 / (1 + left--)));
        }
    }

    private static void Report(IProgress<SearchProgress>? progress, ShortPeriodAdditions additions, bool isFewest, Deadline deadline)
    {
        if (additions.Runs.Length > 0)
        {
            progress?.Report(new(Stage, additions.Added.Count, isFewest ? additions.Added.Count : null, deadline.Elapsed));
        }
    }

    private static ShortPeriodPlan Checked(ShortPeriodRun run, CountRule countRule, bool isFewest, string[] warnings)
    {
        ShortPeriodCheck.Verify(run, countRule);
        return new(run.Operation)
        {
            IsOptimal = run.IsProven && isFewest,
            Warnings = run.IsProven && isFewest ? [] : warnings,
            AddedUnits = [.. run.Added.OrderBy(pair => pair.Hot, StringComparer.Ordinal).ThenBy(pair => pair.Cold, StringComparer.Ordinal)],
            Flows = run.Flows,
            Intervals = run.Period.Balance.Grid.ToIntervals(),
        };
    }

    private static ShortPeriodPlan NoPlan(PeriodTarget target, ShortPeriodRun? run, string[] warnings)
    {
        string name = target.Period.Name;
        bool isProven = run is { IsProven: true };
        string remedy = warnings.Length > 0 ? "Provide a solver" : "Allow more time";
        string message = isProven
            ? $"{run!.Operation.Message}\nPeriod '{name}' is short, so only heaters and coolers may be added for it. "
                + "Unmarked, it has an answer."
            : $"Period '{name}': the search ended before it found a way to run this short period. {remedy}, or unmark it.";
        return new(new(target.Problem, target.Period) { Message = message }) { Warnings = isProven ? [] : warnings };
    }
}
