using System.Collections.Immutable;
using HeatIntegration.Execution;
using HeatIntegration.Targeting;

namespace HeatIntegration.Matching;

/// <summary>The fewest units found that meet the utility targets of every period that is not short. Immutable.</summary>
public sealed class MatchResult
{
    internal MatchResult(
        UtilityTargets targets, CountRule countRule, MatchSet? best, double lowerBound, bool isOptimal, StopReason stopReason, ImmutableArray<MatchSet> alternatives)
    {
        Targets = targets;
        CountRule = countRule;
        Best = best;
        LowerBound = lowerBound;
        IsOptimal = isOptimal;
        StopReason = stopReason;
        Alternatives = alternatives;
    }

    /// <summary>The targets that the units meet.</summary>
    public UtilityTargets Targets { get; }

    /// <summary>How the units were counted.</summary>
    public CountRule CountRule { get; }

    /// <summary>Whether a match set was found and passed the check. Without one there are no units.</summary>
    public bool HasSolution => Best is not null;

    /// <summary>The number of units, or of pairs under the pairs rule.</summary>
    public int Count => Units.Length;

    /// <summary>The sum of the units' weights, which is what the search minimises. Without match weights it equals <see cref="Count"/>.</summary>
    public double WeightedCount => Best?.WeightedCount ?? 0;

    /// <summary>No match set has a lower <see cref="WeightedCount"/> than this.</summary>
    public double LowerBound { get; }

    /// <summary>Whether no match set is better, as proven. This speaks of the match model, in which no exchanger spans a pinch.</summary>
    public bool IsOptimal { get; }

    /// <summary>Why the search ended.</summary>
    public StopReason StopReason { get; }

    /// <summary>Each check of the library's or the solver's work that failed, and what was done instead. Empty where none did.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    /// <summary>The units, in the order of their hot and then their cold names.</summary>
    public ImmutableArray<MatchUnit> Units => Best?.Units ?? [];

    /// <summary>
    /// Match sets as good as this one, itself first, up to <see cref="MatchOptions.Alternatives"/> of them.
    /// Any two differ in the number of units of some pair.
    /// </summary>
    public ImmutableArray<MatchSet> Alternatives { get; }

    /// <summary>The checked heat flows, by the name of each period that is not short.</summary>
    internal ImmutableDictionary<string, ImmutableArray<IntervalFlow>> Flows =>
        Best?.Flows ?? ImmutableDictionary<string, ImmutableArray<IntervalFlow>>.Empty;

    internal MatchSet? Best { get; }

    internal static MatchResult NotSought(UtilityTargets targets) => new(targets, CountRule.Units, null, 0, false, StopReason.Stalled, []);

    /// <summary>This result with one of its <see cref="Alternatives"/> as its units, for the next stage to work on.</summary>
    /// <exception cref="ArgumentException">The match set is not one of this result's alternatives.</exception>
    public MatchResult WithAlternative(MatchSet alternative) =>
        Alternatives.Contains(alternative)
            ? new(Targets, CountRule, alternative, LowerBound, IsOptimal, StopReason, Alternatives.Remove(alternative).Insert(0, alternative))
            {
                Warnings = Warnings,
            }
            : throw new ArgumentException("Give one of this result's own alternatives.", nameof(alternative));
}
