using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;
using static System.FormattableString;

namespace HeatIntegration;

// What each stage's result adds, and what it means for the outcome.
public sealed partial record SynthesisResult
{
    /// <summary>Holds the targets of a run made stage by stage, so that they can be written and reported.</summary>
    public static SynthesisResult From(UtilityTargets targets)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return new SynthesisResult(targets.Problem) { Targets = targets, CostTargets = CostTargeter.Target(targets) }
            .Noting(targets.Warnings)
            .Unless(targets.IsFeasible, targets.StopReason, targets.Message);
    }

    /// <summary>Holds the matches of a run made stage by stage, with their targets.</summary>
    public static SynthesisResult From(MatchResult matches)
    {
        ArgumentNullException.ThrowIfNull(matches);
        return From(matches.Targets).With(matches);
    }

    /// <summary>Holds the design of a run made stage by stage, with its matches and targets.</summary>
    public static SynthesisResult From(NetworkDesign design)
    {
        ArgumentNullException.ThrowIfNull(design);
        SynthesisResult before = design is { HasNetwork: true, Matches.HasSolution: false }
            ? From(design.Matches.Targets)
            : From(design.Matches);
        return before.WithShortPeriods(design.ShortPeriods).With(design);
    }

    /// <summary>Holds any checked network, such as one written by hand, with its cost and any targets that the check was given.</summary>
    public static SynthesisResult From(NetworkCheck check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return new SynthesisResult(check.Simulation.Problem) { Targets = check.Targets }
            .With(check).Unless(check.IsValid, StopReason.Completed, string.Join('\n', check.Violations));
    }

    /// <summary>A copy that also holds the plans of the short periods, for a run made stage by stage.</summary>
    public SynthesisResult WithShortPeriods(IEnumerable<ShortPeriodPlan> plans)
    {
        SynthesisResult result = this with { ShortPeriods = [.. plans] };
        return result.Noting(result.ShortPeriods.SelectMany(plan => plan.Warnings));
    }

    internal static SynthesisResult From(Problem problem, Rating rating)
    {
        int missed = rating.Periods.Count(period => !period.IsOperable);
        var cost = new Lazy<NetworkCost?>(() => rating is { IsOperable: true, Check: { } check } ? NetworkCosting.Price(check.Simulation) : null);
        return new SynthesisResult(problem) { Rating = rating, Network = rating.Network, LazyCheck = new(() => rating.Check), LazyCost = cost }
            .Noting(rating.Warnings)
            .Unless(missed == 0, StopReason.Completed, Invariant($"The network misses a target in {missed} of the {rating.Periods.Length} periods rated."))
            .Unless(rating.IsComplete, rating.StopReason, CutShort(rating.StopReason, "every period was rated"));
    }

    internal static SynthesisResult From(Problem problem, Network network, Flexibility flexibility) =>
        new SynthesisResult(problem) { Network = network, Flexibility = flexibility }
            .Unless(flexibility.HasIndex, flexibility.StopReason, CutShort(flexibility.StopReason, "an index was found"));

    internal static SynthesisResult From(Problem problem, SweepResult sweep) =>
        new SynthesisResult(problem) { Sweep = sweep }.Unless(sweep.IsFeasible, sweep.StopReason, sweep.Message);

    // Every problem that has targets has matches, so a search without any has not finished, whatever its solver says.
    internal SynthesisResult With(MatchResult matches) =>
        (this with { Matches = matches })
        .Noting(matches.Warnings)
        .Unless(matches.HasSolution, StopReason.Stalled, CutShort(matches.StopReason, "any match set was found"));

    internal SynthesisResult With(NetworkDesign design) =>
        ((design.HasNetwork ? With(design.Check) : this) with { Design = design })
        .Noting(design.Warnings)
        .Unless(design.HasNetwork, design.StopReason, design.Message);

    internal SynthesisResult With(FlexibleDesign flexible) =>
        (With(flexible.Design) with { FlexibleDesign = flexible, Flexibility = flexible.Flexibility }).Unless(flexible.IsReached, StopReason.Completed, flexible.Message);

    internal SynthesisResult With(NetworkCheck check) =>
        this with
        {
            Network = check.Simulation.Network,
            LazyCheck = new(() => check),
            LazyCost = new(() => NetworkCosting.Price(check.Simulation)),
        };

    internal SynthesisResult RequiringShortPeriods(StopReason reason) => Unless(
        ShortPeriods.All(plan => plan.IsFeasible),
        ShortPeriods.Any(plan => plan is { IsFeasible: false, Warnings.Count: > 0 }) ? StopReason.Stalled : reason,
        string.Join('\n', ShortPeriods.Select(plan => plan.Message).OfType<string>().Distinct()));

    private static string CutShort(StopReason reason, string goal) => reason switch
    {
        StopReason.Cancelled => $"The run was cancelled before {goal}.",
        StopReason.TimeLimit => $"The time limit passed before {goal}. Allow more time.",
        _ => $"The solver gave up, or its answer failed the check, before {goal}. Try the default engine, or another solver.",
    };

    private SynthesisResult Noting(IEnumerable<string> warnings) => this with { Warnings = [.. Warnings.Union(warnings)] };

    /// <summary>Records the first stage that has no answer.</summary>
    private SynthesisResult Unless(bool isAnswered, StopReason reason, string? message) => isAnswered || Outcome != SynthesisOutcome.Answered
        ? this
        : this with { Outcome = reason == StopReason.Completed ? SynthesisOutcome.NoAnswer : SynthesisOutcome.Unfinished, Message = message };
}
