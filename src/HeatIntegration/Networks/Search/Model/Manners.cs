namespace HeatIntegration.Networks.Search;

/// <summary>What an engineer would like of a lane's branches. Each is switched on once the lane is found to manage it.</summary>
[Flags]
internal enum Manners : byte
{
    None = 0,

    /// <summary>No branch is driven past the stream's target.</summary>
    KeepsTarget = 1,

    /// <summary>No branch at work has less than <see cref="Sharing.Trickle"/> of the flow.</summary>
    AvoidsTrickle = 2,
}
