using System.Collections.Immutable;
using HeatIntegration.Domain;

namespace HeatIntegration.Equipment;

/// <summary>A store that is worth building, and how it runs. Immutable.</summary>
public sealed record BuiltStore
{
    internal BuiltStore(HeatStore candidate) => Candidate = candidate;

    /// <summary>The candidate, as the problem has it.</summary>
    public HeatStore Candidate { get; }

    /// <summary>Its name.</summary>
    public string Name => Candidate.Name;

    /// <summary>The temperature of its spent fluid.</summary>
    public double Cold { get; internal init; }

    /// <summary>The temperature of its heated fluid.</summary>
    public double Hot { get; internal init; }

    /// <summary>Its largest content, in kWh.</summary>
    public double Capacity { get; internal init; }

    /// <summary>What it costs to build, without its exchangers.</summary>
    public double Capital => Candidate.Fixed + (Candidate.PerKwh * Capacity);

    /// <summary>The heat that it takes in each period, in kW, in the problem's order.</summary>
    public ImmutableArray<double> Charge { get; internal init; }

    /// <summary>The heat that it gives in each period, in kW.</summary>
    public ImmutableArray<double> Discharge { get; internal init; }

    /// <summary>What it holds at the end of each period, in kWh. The last is also what it holds as the cycle begins.</summary>
    public ImmutableArray<double> Content { get; internal init; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
