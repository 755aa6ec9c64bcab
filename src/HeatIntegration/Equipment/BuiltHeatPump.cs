using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Equipment;

/// <summary>A heat pump that is worth building, and how it runs. Immutable.</summary>
public sealed record BuiltHeatPump
{
    internal BuiltHeatPump(HeatPump candidate) => Candidate = candidate;

    /// <summary>The candidate, as the problem has it.</summary>
    public HeatPump Candidate { get; }

    /// <summary>Its name.</summary>
    public string Name => Candidate.Name;

    /// <summary>The temperature at which it takes heat.</summary>
    public double Evaporating { get; internal init; }

    /// <summary>The temperature at which it gives heat.</summary>
    public double Condensing { get; internal init; }

    /// <summary>Its condenser's heat over its work.</summary>
    public double Cop { get; internal init; }

    /// <summary>Its largest condenser load, in kW.</summary>
    public double Capacity { get; internal init; }

    /// <summary>What it costs to build, without its exchangers.</summary>
    public double Capital => Candidate.Fixed + (Candidate.PerKw * Capacity);

    /// <summary>Its condenser's load in each period, in kW, in the problem's order.</summary>
    public ImmutableArray<double> Heat { get; internal init; }

    /// <summary>The electricity that it draws in each period, in kW. Its evaporator takes the heat less the work.</summary>
    public ImmutableArray<double> Work { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
