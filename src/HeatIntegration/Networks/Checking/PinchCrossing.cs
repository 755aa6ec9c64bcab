using System.Collections.Immutable;

namespace HeatIntegration.Networks;

/// <summary>The heat that a network passes down across one pinch. Immutable.</summary>
public sealed class PinchCrossing
{
    internal PinchCrossing(double hot, double cold, double heat, ImmutableSortedDictionary<string, double> exchangers) =>
        (Hot, Cold, Heat, Exchangers) = (hot, cold, heat, exchangers);

    /// <summary>The pinch temperature of the hot streams.</summary>
    public double Hot { get; }

    /// <summary>The pinch temperature of the cold streams.</summary>
    public double Cold { get; }

    /// <summary>In kW, through exchangers and by mixing branches from either side of the pinch. Negative where it is passed up, by an approach below the minimum.</summary>
    public double Heat { get; }

    /// <summary>The part that each exchanger passes, in kW, by name; those that pass none are left out.</summary>
    public ImmutableSortedDictionary<string, double> Exchangers { get; }
}
