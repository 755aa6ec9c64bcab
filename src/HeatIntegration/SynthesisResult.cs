using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Operability;
using HeatIntegration.Targeting;

namespace HeatIntegration;

/// <summary>Everything that one call of <see cref="Synthesis"/> computed. A part that it did not compute is null. Immutable, and safe to share between threads.</summary>
public sealed partial record SynthesisResult
{
    internal SynthesisResult(Problem problem) => Problem = problem;

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>Whether the run gave what was asked of it. If not, <see cref="Message"/> says why, and the parts that it did compute are here.</summary>
    public SynthesisOutcome Outcome { get; private init; }

    /// <summary>Why there is no answer, and what to do; null where there is one.</summary>
    public string? Message { get; private init; }

    /// <summary>What a reader of the answer should know, such as what was assumed of the input. Result files and reports show it.</summary>
    public ImmutableArray<string> Warnings { get; private init; } = [];

    /// <summary>Each period's least utilities and its pinches.</summary>
    public UtilityTargets? Targets { get; internal init; }

    /// <summary>The units, area and annual cost that the targets imply.</summary>
    public CostTargets? CostTargets { get; internal init; }

    /// <summary>The fewest units found.</summary>
    public MatchResult? Matches { get; internal init; }

    /// <summary>How each short period runs with those units; empty where there is none, or no matches were sought.</summary>
    public ImmutableArray<ShortPeriodPlan> ShortPeriods { get; internal init; } = [];

    /// <summary>The search for a network. Where flexibility was asked for, this is the enlarged design.</summary>
    public NetworkDesign? Design { get; internal init; }

    /// <summary>Whether there is a <see cref="Network"/>.</summary>
    [MemberNotNullWhen(true, nameof(Network))]
    public bool HasNetwork => Network is not null;

    /// <summary>The network that was designed, rated or analysed.</summary>
    public Network? Network { get; internal init; }

    /// <summary>The check of <see cref="Network"/>, which holds every flow and temperature. For a rating it covers the operable periods.</summary>
    public NetworkCheck? Check => LazyCheck?.Value;

    /// <summary>The annual cost of <see cref="Network"/>; null where it cannot be priced, or does not serve every period.</summary>
    public NetworkCost? Cost => LazyCost?.Value;

    /// <summary>How a given network runs in each period.</summary>
    public Rating? Rating { get; internal init; }

    /// <summary>The flexibility index of <see cref="Network"/>.</summary>
    public Flexibility? Flexibility { get; internal init; }

    /// <summary>What was added to a design to make it flexible.</summary>
    public FlexibleDesign? FlexibleDesign { get; internal init; }

    /// <summary>The targets against the minimum approach.</summary>
    public SweepResult? Sweep { get; internal init; }

    // A year of hourly periods is simulated only for a caller who asks.
    private Lazy<NetworkCheck?>? LazyCheck { get; init; }

    private Lazy<NetworkCost?>? LazyCost { get; init; }

    /// <summary>A copy with these warnings after its own, such as those of the file from which the problem was read.</summary>
    /// <exception cref="ArgumentException">A warning is null.</exception>
    public SynthesisResult WithWarnings(IEnumerable<string> warnings)
    {
        ArgumentNullException.ThrowIfNull(warnings);
        ImmutableArray<string> all = Warnings.AddRange(warnings);
        return all.Any(warning => warning is null)
            ? throw new ArgumentException("A warning is null.", nameof(warnings))
            : this with { Warnings = all };
    }

    /// <inheritdoc/>
    public override string ToString() => Message ?? Outcome.ToString();
}
