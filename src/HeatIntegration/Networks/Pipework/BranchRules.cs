namespace HeatIntegration.Networks.Pipework;

/// <summary>What an engineer would like of a stream's branches. A design switches each on once the stream is found to manage it.</summary>
[Flags]
internal enum BranchRules : byte
{
    None = 0,

    /// <summary>No branch is driven past the stream's target.</summary>
    KeepsTarget = 1,

    /// <summary>No branch at work has less than <see cref="Piping.Trickle"/> of the flow.</summary>
    AvoidsTrickle = 2,

    All = KeepsTarget | AvoidsTrickle,
}
