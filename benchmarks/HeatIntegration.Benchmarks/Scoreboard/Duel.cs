using HeatIntegration.Domain;

namespace HeatIntegration.Benchmarks.Scoreboard;

/// <summary>The default engine and the plain model on the same case.</summary>
internal sealed record Duel(Run Ours, Run Plain)
{
    /// <summary>How many times sooner we hold its final count; null if we never do. Where it has none, its time limit stands against our first answer.</summary>
    public double? CountRatio => (Plain.Count is null ? Plain.Options.TimeLimit.TotalSeconds : Plain.SecondsTo(Plain.Count)) / Ours.SecondsTo(Plain.Count);

    public double? ProofRatio => Plain.SecondsToProof / Ours.SecondsToProof;

    /// <summary>Whether it proves the optimum sooner than we do, by over 50 ms and over half.</summary>
    public bool IsSlower => Plain.SecondsToProof is { } seconds && !(Ours.SecondsToProof <= seconds + Math.Max(0.05, seconds / 2));

    /// <summary>Whether either holds a count below the other's bound.</summary>
    public bool IsContradiction => Ours.Count + Tolerance.WeightGap < Plain.Bound || Plain.Count + Tolerance.WeightGap < Ours.Bound;
}
