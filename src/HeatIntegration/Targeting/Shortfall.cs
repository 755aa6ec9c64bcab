using HeatIntegration.Domain;

namespace HeatIntegration.Targeting;

/// <summary>Heat of one stream that nothing in its period can take or give. Immutable.</summary>
public sealed class Shortfall
{
    internal Shortfall(string stream, StreamKind kind, double heat, ValueRange temperatures, double utilityTemperature, string message) =>
        (Stream, Kind, Heat, Temperatures, UtilityTemperature, Message) = (stream, kind, heat, temperatures, utilityTemperature, message);

    /// <summary>The name of the stream.</summary>
    public string Stream { get; }

    /// <summary>Whether the stream is hot, and so lacks cooling, or cold, and so lacks heating.</summary>
    public StreamKind Kind { get; }

    /// <summary>The heat that cannot be placed, in kW.</summary>
    public double Heat { get; }

    /// <summary>The part of the stream that is not served, in its own temperatures.</summary>
    public ValueRange Temperatures { get; }

    /// <summary>The temperature of a utility that would just serve it.</summary>
    public double UtilityTemperature { get; }

    /// <summary>All this in a sentence or two, with the period and the remedy.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
