using HeatIntegration.Domain;

namespace HeatIntegration.Networks;

/// <summary>A counter-current exchanger, heater or cooler, serving one pair in all periods. Immutable.</summary>
public sealed class Exchanger
{
    /// <summary>Creates an exchanger.</summary>
    /// <param name="name">Its name, by which pipes refer to it.</param>
    /// <param name="hot">The stream or utility that gives heat.</param>
    /// <param name="cold">The stream or utility that takes it.</param>
    /// <param name="loads">In kW, by period name. It is idle in a period that is left out.</param>
    /// <param name="area">The installed area in m2; null where it is not sized.</param>
    /// <param name="bypassSide">The side that has a bypass, if any.</param>
    /// <param name="bypass">The share of that side's branch that is sent around it, by period name.</param>
    /// <exception cref="ProblemException">A name is blank or reserved, both sides are the same, or a figure is out of range.</exception>
    public Exchanger(
        string name,
        string hot,
        string cold,
        IReadOnlyDictionary<string, double>? loads = null,
        double? area = null,
        StreamKind? bypassSide = null,
        IReadOnlyDictionary<string, double>? bypass = null)
    {
        Name = Require.Name(name, "heat exchanger");
        string place = $"Exchanger '{name}'";
        if (name is Pipe.Supply or Pipe.Target)
        {
            throw Require.Fault($"{place}: that name stands for an end of a stream. Rename it.");
        }

        Hot = Require.Name(hot, $"hot side of exchanger '{name}'");
        Cold = Require.Name(cold, $"cold side of exchanger '{name}'");
        if (hot == cold)
        {
            throw Require.Fault($"{place}: both of its sides are '{hot}'. Name a hot stream and a cold one.");
        }

        Loads = ByPeriod.Copy(loads, place, "load");
        Area = Require.NotNegative(area, place, "area");
        BypassSide = bypassSide is { } side ? Require.Defined(side, place, "bypass side") : null;
        Bypass = ByPeriod.Copy(bypass, place, "bypass");
    }

    /// <summary>The name.</summary>
    public string Name { get; }

    /// <summary>The stream or utility that gives heat.</summary>
    public string Hot { get; }

    /// <summary>The stream or utility that takes heat.</summary>
    public string Cold { get; }

    /// <summary>In kW, by period name; empty where the network has not been given loads.</summary>
    public IReadOnlyDictionary<string, double> Loads { get; }

    /// <summary>The installed area in m2; null where it is not sized.</summary>
    public double? Area { get; }

    /// <summary>The side that has a bypass; null where there is none, as on a heater or cooler.</summary>
    public StreamKind? BypassSide { get; }

    /// <summary>The share of that side's branch that is sent around it, by period name: 1 where it is idle.</summary>
    public IReadOnlyDictionary<string, double> Bypass { get; }

    /// <summary>Its load in the named period, in kW; zero where none is given.</summary>
    public double LoadIn(string period) => Loads.GetValueOrDefault(period);

    /// <summary>Its bypass share in the named period; zero where none is given.</summary>
    public double BypassIn(string period) => Bypass.GetValueOrDefault(period);

    /// <summary>A copy with this area, in m2, and without the bypass shares that suited the old one.</summary>
    public Exchanger WithArea(double? area) => new(Name, Hot, Cold, Loads, area, area is null ? null : BypassSide);

    /// <inheritdoc/>
    public override string ToString() => $"{Name} ({Hot}-{Cold})";
}
