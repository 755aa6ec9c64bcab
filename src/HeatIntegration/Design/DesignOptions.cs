using HeatIntegration.Execution;

namespace HeatIntegration.Networks;

/// <summary>How to search for a network.</summary>
public sealed record DesignOptions : SearchOptions
{
    /// <summary>What to make least. The default is <see cref="DesignObjective.Units"/>.</summary>
    public DesignObjective Objective
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(Objective), value, "Give Units or Cost.");
    }

    /// <summary>The most branches into which a stream may split at one place: 1 for no splits, null for any number. A limit may cost utility.</summary>
    public int? MaxBranches
    {
        get;
        init => field = value is null or >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(MaxBranches), value, "Give one branch or more.");
    }

    /// <summary>Whether every heater and cooler must take its utility from supply to target, so that no utility is piped in series.</summary>
    public bool ParallelUtilities { get; init; }

    /// <summary>The most other networks to return, each the cheapest found for a smaller number of exchangers. None by default.</summary>
    public int Designs
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Designs), value, "Give zero or more.");
    }

    /// <summary>Scales the work that may gain nothing before a search gives up.</summary>
    internal double Effort { get; init; } = 1;
}
