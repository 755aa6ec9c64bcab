using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using HeatIntegration.Execution;
using HeatIntegration.Matching;

namespace HeatIntegration.Networks;

/// <summary>One fixed piping that works in every period, as checked, or the reason why there is none. Immutable.</summary>
public sealed class NetworkDesign
{
    internal NetworkDesign(MatchResult matches, Network? network, NetworkCheck? check) => (Matches, Network, Check) = (matches, network, check);

    /// <summary>The matches from which the search began. The network may use other pairs.</summary>
    /// <remarks>A design for cost needs none, and a large one seeks none. This then has the targets, but no solution.</remarks>
    public MatchResult Matches { get; }

    /// <summary>What the search made least.</summary>
    public DesignObjective Objective { get; internal init; }

    /// <summary>Whether a network was found and passed the check. If not, <see cref="Message"/> says why.</summary>
    [MemberNotNullWhen(true, nameof(Network), nameof(Check))]
    public bool HasNetwork => Network is not null && Check is not null;

    /// <summary>The network, with each period's loads and shares, and sized unless <see cref="UnsizedReason"/> says why not.</summary>
    public Network? Network { get; }

    /// <summary>The check that it passed, with its temperatures and its distance from the utility targets.</summary>
    public NetworkCheck? Check { get; }

    /// <summary>Its exchangers, less the match count and the heaters and coolers that short periods add. Negative where exchangers span a pinch.</summary>
    public int ExtraUnits => Network is null || !Matches.HasSolution
        ? 0
        : Network.Exchangers.Length - Matches.Count - ShortPeriods.SelectMany(plan => plan.AddedUnits).Distinct().Count();

    /// <summary>Of a problem with many periods, the names of the few on which the search worked. Empty where it worked on all.</summary>
    /// <remarks>Every period is operable, checked and priced either way.</remarks>
    public ImmutableArray<string> ShapingPeriods { get; internal init; } = [];

    /// <summary>
    /// The cheapest network found for each of some smaller numbers of exchangers, fewest first, each with the check that it passed.
    /// Empty unless <see cref="DesignOptions.Designs"/> asks for them.
    /// </summary>
    public ImmutableArray<NetworkCheck> Designs { get; internal init; } = [];

    /// <summary>Why the network has no areas, and the remedy; null where it has them.</summary>
    public string? UnsizedReason { get; internal init; }

    /// <summary>Why there is no network, or why a design for the fewest units misses a utility target; otherwise null.</summary>
    public string? Message { get; internal init; }

    /// <summary>Why the search ended. No reason implies that a better network does not exist.</summary>
    /// <remarks>
    /// It is the time limit wherever the clock cut a stage short or hurried it, so that another run may give another network.
    /// </remarks>
    public StopReason StopReason { get; internal init; }

    /// <summary>Each check of the library's own work that failed, and what was done instead. Empty where none did.</summary>
    public ImmutableArray<string> Warnings { get; internal init; } = [];

    internal ImmutableArray<ShortPeriodPlan> ShortPeriods { get; init; } = [];
}
