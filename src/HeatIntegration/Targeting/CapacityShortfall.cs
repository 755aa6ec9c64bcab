namespace HeatIntegration.Targeting;

/// <summary>By how much a utility's capacity falls short in a period that has no target. Immutable.</summary>
public sealed class CapacityShortfall
{
    internal CapacityShortfall(string utility, double capacity, double needed, string message)
    {
        Utility = utility;
        Capacity = capacity;
        Needed = needed;
        Message = message;
    }

    /// <summary>The name of the utility.</summary>
    public string Utility { get; }

    /// <summary>Its capacity in the period, in kW.</summary>
    public double Capacity { get; }

    /// <summary>The least load, in kW, at which it serves all that it can, with the other utilities within their capacities.</summary>
    public double Needed { get; }

    /// <summary>All this in a sentence or two, with the period and the remedy.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => Message;
}
