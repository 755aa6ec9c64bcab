using System.Collections.Immutable;

namespace HeatIntegration.Operability;

/// <summary>A critical point that a design for flexibility had to be changed for. Immutable.</summary>
public sealed class AddedPoint
{
    internal AddedPoint(string period, ImmutableArray<StreamCondition> streams, int addedUnits, double addedArea) =>
        (Period, Streams, AddedUnits, AddedArea) = (period, streams, addedUnits, addedArea);

    /// <summary>The name of the period in whose range it lies.</summary>
    public string Period { get; }

    /// <summary>That period's uncertain streams at the point, in the order of their names.</summary>
    public ImmutableArray<StreamCondition> Streams { get; }

    /// <summary>The exchangers that it added, less any that the new piping made needless.</summary>
    public int AddedUnits { get; }

    /// <summary>The area that it added, in m2, less any that it allowed to be taken back.</summary>
    public double AddedArea { get; }
}
