using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>The part of a stream or utility that lies in one subnetwork. Immutable.</summary>
public sealed class SubnetworkMember
{
    internal SubnetworkMember(string name, bool isUtility, ImmutableArray<double> heat) =>
        (Name, IsUtility, Heat, Duty) = (name, isUtility, heat, heat.Sum());

    /// <summary>The name of the stream or utility.</summary>
    public string Name { get; }

    /// <summary>Whether it is a utility, at its targeted load.</summary>
    public bool IsUtility { get; }

    /// <summary>The heat, in kW, that it gives or takes in each interval of the subnetwork, hottest first.</summary>
    public ImmutableArray<double> Heat { get; }

    /// <summary>All its heat in the subnetwork, in kW. Above zero.</summary>
    public double Duty { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
