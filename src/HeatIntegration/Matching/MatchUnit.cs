using System.Collections.Immutable;

namespace HeatIntegration.Matching;

/// <summary>One exchanger of a match set, or under the pairs rule one pair. Immutable.</summary>
public sealed class MatchUnit
{
    internal MatchUnit(string name, string hot, string cold, ImmutableDictionary<string, double> loads, ImmutableDictionary<string, int> subnetworks)
    {
        Name = name;
        Hot = hot;
        Cold = cold;
        Loads = loads;
        Subnetworks = subnetworks;
    }

    /// <summary>A name that is unique in its match set.</summary>
    public string Name { get; }

    /// <summary>The stream or utility that gives heat.</summary>
    public string Hot { get; }

    /// <summary>The stream or utility that takes it.</summary>
    public string Cold { get; }

    /// <summary>Its load in kW, by the name of each period that is not short; zero where it is idle.</summary>
    public ImmutableDictionary<string, double> Loads { get; }

    /// <summary>The subnetwork it works in, counted from zero at the hot end, by the name of each period in which it has a load. Empty under the pairs rule.</summary>
    public ImmutableDictionary<string, int> Subnetworks { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Hot}-{Cold}";
}
