using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>What drives the heat pumps. Immutable.</summary>
public sealed class Electricity
{
    private const string Place = "Electricity";

    /// <summary>Creates a supply.</summary>
    /// <param name="cost">Per kW and year; null where every period gets a price of its own.</param>
    /// <param name="emissions">In kg of CO2 for each MWh.</param>
    /// <exception cref="ProblemException">A figure is out of range.</exception>
    public Electricity(double? cost, double? emissions = null)
    {
        Cost = Require.Finite(cost, Place, "cost");
        Emissions = Require.Finite(emissions, Place, "emission factor");
    }

    /// <summary>Per kW and year, without the carbon price; null where not stated.</summary>
    public double? Cost { get; }

    /// <summary>In kg of CO2 for each MWh; null where not stated.</summary>
    public double? Emissions { get; }

    /// <summary>The figures that differ in some periods, by period name. A figure that is null there is the usual one.</summary>
    public ImmutableDictionary<string, Electricity> ByPeriod { get; private set; } = ImmutableDictionary<string, Electricity>.Empty;

    /// <summary>A copy with these figures in the named period, in place of any that it had there.</summary>
    /// <exception cref="ProblemException">A figure is out of range.</exception>
    public Electricity WithFiguresIn(string period, double? cost, double? emissions = null)
    {
        string place = $"{Place}, period '{Require.Name(period, "period")}'";
        var figures = new Electricity(Require.Finite(cost, place, "cost"), Require.Finite(emissions, place, "emission factor"));
        return new(Cost, Emissions) { ByPeriod = ByPeriod.SetItem(period, figures) };
    }

    /// <summary>The figures that hold in the named period.</summary>
    public Electricity In(string period) =>
        ByPeriod.TryGetValue(period, out Electricity? own) ? new(own.Cost ?? Cost, own.Emissions ?? Emissions) : this;
}
