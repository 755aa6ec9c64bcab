using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>The part of a period between two pinches, or a pinch and an end. Its heat balances on its own. Immutable.</summary>
/// <remarks>Heat given in an interval may be taken in the same interval or in any later one.</remarks>
public sealed class Subnetwork
{
    internal Subnetwork(int index, int firstInterval, int intervalCount, ImmutableArray<SubnetworkMember> hot, ImmutableArray<SubnetworkMember> cold) =>
        (Index, FirstInterval, IntervalCount, Hot, Cold) = (index, firstInterval, intervalCount, hot, cold);

    /// <summary>Its place in the period, from 0 at the hot end.</summary>
    public int Index { get; }

    /// <summary>The place of its hottest interval among all those of the period, from 0.</summary>
    public int FirstInterval { get; }

    /// <summary>The number of its intervals.</summary>
    public int IntervalCount { get; }

    /// <summary>The streams and utilities that give heat in it, in the order of their names.</summary>
    public ImmutableArray<SubnetworkMember> Hot { get; }

    /// <summary>The streams and utilities that take heat in it, in the order of their names.</summary>
    public ImmutableArray<SubnetworkMember> Cold { get; }
}
