using System.Collections.Immutable;
using HeatIntegration.Domain;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Targeting.Loads;

namespace HeatIntegration.Targeting;

/// <summary>Finds each period's least utility cost, its pinches and its subnetworks.</summary>
public static class UtilityTargeter
{
    /// <summary>Fewer streams than this, over all periods, take less time than starting a thread.</summary>
    private const int StreamsPerThread = 2000;

    /// <summary>Targets every period of a problem.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">
    /// The time limit and the threads. The LP is solved in the library itself, unless these are <c>SynthesisOptions</c> or
    /// <c>MatchOptions</c> with the plain engine. Then it is solved on their solver.
    /// </param>
    /// <param name="cancellationToken">Ends the work early. Periods that were not reached then have no target.</param>
    /// <remarks>
    /// Among loads of equal cost it takes the least utility heat, then the least heat from streams with a target range,
    /// then the most of the hottest hot utility and of the coldest cold one, then the first by name.
    /// </remarks>
    /// <exception cref="ProblemException">The prices would pay for passing heat from one utility straight to another, without limit.</exception>
    public static UtilityTargets Target(Problem problem, SearchOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        return Target(problem, options, new Deadline(options.TimeLimit, cancellationToken));
    }

    /// <inheritdoc cref="Target(Problem, SearchOptions?, CancellationToken)"/>
    public static Task<UtilityTargets> TargetAsync(Problem problem, SearchOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Workers.RunAsync(() => Target(problem, options, cancellationToken));
    }

    internal static UtilityTargets Target(Problem problem, SearchOptions options, Deadline deadline)
    {
        problem.RequireExpanded("the utility targeter");
        UtilityPrices.RequireBounded(problem);
        var rules = new MatchRules(problem);
        var faults = new Faults();
        var targets = new PeriodTarget?[problem.Periods.Length];
        int workers = Math.Min(Math.Min(options.Threads, targets.Length), problem.Periods.Sum(period => period.Streams.Length) / StreamsPerThread);
        int taken = -1;
        if (workers > 1)
        {
            Workers.Run(workers, _ => Work());
        }
        else
        {
            Work();
        }

        StopReason reason = targets.Contains(null) ? deadline.Reason : StopReason.Completed;
        return new(problem, [.. targets.Select((target, index) => target ?? NotReached(problem, problem.Periods[index], reason))], reason)
        {
            Warnings = faults.Messages,
        };

        void Work()
        {
            for (int index; !deadline.IsOver && (index = Interlocked.Increment(ref taken)) < targets.Length;)
            {
                Period period = problem.Periods[index];
                targets[index] = !period.FlowingStreams.Any() ? Idle(problem, period)
                    : options.ChosenEngine == MatchEngine.Plain ? OnSolver(new(problem, period, rules), rules, options, faults, deadline)
                    : InProcess(new(problem, period, rules), rules, deadline);
            }
        }
    }

    private static PeriodTarget Idle(Problem problem, Period period) => new(problem, period)
    {
        Utilities = PeriodTarget.NoFigures.AddRange(problem.UtilitiesIn(period).Select(utility => KeyValuePair.Create(utility.Name, 0.0))),
    };

    /// <summary>Null if the deadline came first.</summary>
    private static PeriodTarget? InProcess(PeriodBalance balance, MatchRules rules, Deadline deadline) =>
        UtilityProgram.Solve(balance, deadline) is { } loads ? Conclude(balance, rules, loads, deadline) : null;

    /// <summary>Where the solver has no answer, the library's own program says which heat cannot be served, or stands in for it.</summary>
    private static PeriodTarget? OnSolver(PeriodBalance balance, MatchRules rules, SearchOptions options, Faults faults, Deadline deadline)
    {
        var program = new PlainProgram(balance, options, deadline);
        double[]? loads = program.Solve();
        if (loads is not null && TargetedStreams.ToTarget(balance, loads, deadline, out _) is { } target)
        {
            return target;
        }

        PeriodTarget? own = InProcess(balance, rules, deadline);
        if (own is { IsFeasible: true })
        {
            string failure = loads is null
                ? $"The targeting LP ended as {program.Termination}"
                : "The targeting LP's loads failed the check";
            faults.Report(options.Solver, $"{failure} in a period that has a target, so the default engine's target is given.");
        }

        return own;
    }

    /// <summary>The target that the LP's loads give, or why there is none. Null if the deadline came first.</summary>
    internal static PeriodTarget? Conclude(PeriodBalance balance, MatchRules rules, double[] loads, Deadline deadline)
    {
        (Problem problem, Period period) = (balance.Problem, balance.Period);
        if (!balance.FreeLoads.Any(free => free.IsPhantom && loads[free.Index] > 0))
        {
            return TargetedStreams.ToTarget(balance, loads, deadline);
        }

        ImmutableArray<Shortfall> shortfalls = new ShortfallFinder(balance, rules, loads).Find(deadline);
        string message = shortfalls.IsEmpty ? $"Period '{period.Name}': its utilities cannot serve it. Add a hotter or a colder one." : string.Join('\n', shortfalls);
        ImmutableArray<CapacityShortfall> capacities = CapacityProbe.Find(balance, loads, deadline);
        message = string.Join('\n', capacities.Select(capacity => capacity.Message).Append(message));
        return deadline.IsOver
            ? null
            : new(problem, period) { Shortfalls = shortfalls, CapacityShortfalls = capacities, Message = message };
    }

    private static PeriodTarget NotReached(Problem problem, Period period, StopReason reason) => new(problem, period)
    {
        Message = reason == StopReason.Cancelled
            ? "The run was cancelled before every period had its utility target."
            : "The time limit passed before every period had its utility target. Allow more time.",
    };
}
