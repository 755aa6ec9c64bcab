using HeatIntegration.Domain;
using HeatIntegration.Intervals;

namespace HeatIntegration.Equipment.Model;

/// <summary>A period as the model sees it, whichever machines are tried.</summary>
/// <param name="Streams">The process streams along their whole curves, then the utilities at 1 kW.</param>
/// <param name="Utilities">Those utilities, with the period's figures.</param>
/// <param name="Weight">Its share of the year.</param>
/// <param name="Hours">How long it lasts in one cycle.</param>
internal sealed record CyclePeriod(ShiftedStream[] Streams, Utility[] Utilities, double Weight, double Hours)
{
    /// <summary>The price of electricity, per kW and year, with its carbon.</summary>
    public double PowerPrice { get; init; }

    /// <summary>The tonnes of CO2 that a kW of electricity would emit in a year.</summary>
    public double PowerEmissions { get; init; }

    /// <summary>The cost of its utilities without any machine; null where they cannot serve it.</summary>
    public double? PlainCost { get; init; }
}
