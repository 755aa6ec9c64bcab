using System.Collections.Immutable;
using HeatIntegration.Execution;

namespace HeatIntegration.Operability;

/// <summary>A network's flexibility index: the largest multiple of the streams' uncertainty over which it stays operable, at any utility load. Immutable.</summary>
public sealed class Flexibility
{
    /// <summary>The largest index that is searched for.</summary>
    public const double Cap = 10;

    internal Flexibility(double index) => Index = index;

    /// <summary>The index, the least over the periods: 1 or more where the network covers the whole stated range, 0 where it fails at the stated figures or right beside them.</summary>
    public double Index { get; }

    /// <summary>Whether no failure was found up to <see cref="Cap"/>. There is then no period, critical point or limit.</summary>
    public bool IsCapped => Limit is null && HasIndex;

    /// <summary>False where the search was cut short before it found any failure. <see cref="Index"/> is then 0, and says nothing.</summary>
    public bool HasIndex => Limit is not null || StopReason == StopReason.Completed;

    /// <summary>Whether it is proven that the network is operable throughout that multiple, and not beyond. If not, the index is an estimate from a search.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>The name of the period that sets the index.</summary>
    public string? Period { get; internal init; }

    /// <summary>That period's uncertain streams where operability ends, in the order of their names.</summary>
    public ImmutableArray<StreamCondition> CriticalPoint { get; internal init; } = [];

    /// <summary>The way in which the streams move to that point, such as "'H1' enters colder and 'C2' has more flow".</summary>
    /// <remarks>At an index of 0 it fails as soon as they do. Null where it fails at the stated figures, or not at all.</remarks>
    public string? Direction { get; internal init; }

    /// <summary>The stream that misses its target just beyond the critical point.</summary>
    public string? Stream { get; internal init; }

    /// <summary>The limit that binds there.</summary>
    public OperatingLimit? Limit { get; internal init; }

    /// <summary>Why the search ended. Where it was cut short, the index is only the nearest failure found so far.</summary>
    public StopReason StopReason { get; internal init; }
}
