namespace HeatIntegration.Networks;

/// <summary>What an engineer should look at in a network, though it breaks no rule.</summary>
public enum CautionKind
{
    /// <summary>The approach inside a bypass is under half the one after it has rejoined, and under the required one or a tenth.</summary>
    ApproachInsideBypass,

    /// <summary>A branch, or the flow inside a bypass, is driven over 2 K past its stream's target.</summary>
    BranchPastTarget,

    /// <summary>A branch's part of its split differs between periods by over 40 points in a hundred.</summary>
    SwingingSplit,

    /// <summary>A stream with a fixed target has no heater or cooler, and in some period no open bypass.</summary>
    UncontrolledOutlet,
}
