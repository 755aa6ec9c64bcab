using HeatIntegration.Domain;
using HeatIntegration.Economics;
using HeatIntegration.Matching;
using HeatIntegration.Networks;
using HeatIntegration.Targeting;

namespace HeatIntegration;

/// <summary>Everything that one call of <c>Synthesis</c> computed. A part that it did not compute is null. Immutable, and safe to share between threads.</summary>
public sealed record SynthesisResult
{
    internal SynthesisResult(Problem problem) => Problem = problem;

    /// <summary>The problem.</summary>
    public Problem Problem { get; }

    /// <summary>Each period's least utilities and its pinches.</summary>
    public UtilityTargets? Targets { get; internal init; }

    /// <summary>The fewest units found.</summary>
    public MatchResult? Matches { get; internal init; }

    /// <summary>The network that was designed, rated or analysed.</summary>
    public Network? Network { get; internal init; }

    /// <summary>The check of <see cref="Network"/>, which holds every flow and temperature; null where it has no loads.</summary>
    public NetworkCheck? Check { get; internal init; }

    /// <summary>The annual cost of <see cref="Network"/>; null where it cannot be priced.</summary>
    public NetworkCost? Cost { get; internal init; }

    /// <summary>Holds the targets of a run made stage by stage, so that they can be written and reported.</summary>
    public static SynthesisResult From(UtilityTargets targets)
    {
        ArgumentNullException.ThrowIfNull(targets);
        return new(targets.Problem) { Targets = targets };
    }

    /// <summary>Holds the matches of a run made stage by stage, with their targets.</summary>
    public static SynthesisResult From(MatchResult matches)
    {
        ArgumentNullException.ThrowIfNull(matches);
        return From(matches.Targets) with { Matches = matches };
    }

    /// <summary>Holds any checked network, such as one written by hand, with its cost.</summary>
    public static SynthesisResult From(NetworkCheck check)
    {
        ArgumentNullException.ThrowIfNull(check);
        return new SynthesisResult(check.Simulation.Problem).With(check);
    }

    internal SynthesisResult With(NetworkCheck check) =>
        this with { Network = check.Simulation.Network, Check = check, Cost = NetworkCosting.Price(check.Simulation) };
}
