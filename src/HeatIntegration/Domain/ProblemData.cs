using System.Collections.Immutable;

namespace HeatIntegration.Domain;

/// <summary>The fields of a <see cref="Problem"/>, not yet checked against each other.</summary>
internal sealed record ProblemData
{
    public string? Name { get; init; }

    public string? Source { get; init; }

    public TemperatureUnit TemperatureUnit { get; init; }

    public double HoursPerYear { get; init; } = 8760;

    public double MinApproach { get; init; }

    public double? ExchangerApproach { get; init; }

    public ImmutableArray<Period> Periods { get; init; } = [];

    public ImmutableArray<Utility> Utilities { get; init; } = [];

    public ImmutableHashSet<StreamPair> ForbiddenMatches { get; init; } = [];

    public ImmutableDictionary<StreamPair, double> MatchWeights { get; init; } = ImmutableDictionary<StreamPair, double>.Empty;

    public ExchangerCost? ExchangerCost { get; init; }

    public double CarbonPrice { get; init; }

    public ImmutableArray<ExchangerType> ExchangerTypes { get; init; } = [];

    public double SplitCost { get; init; }

    public double MinLoad { get; init; }

    public ImmutableArray<RequiredMatch> RequiredMatches { get; init; } = [];

    /// <summary>At most one for each stream.</summary>
    public ImmutableArray<StreamRule> StreamRules { get; init; } = [];

    public RetrofitCost? RetrofitCost { get; init; }

    public ImmutableArray<HeatPump> HeatPumps { get; init; } = [];

    public ImmutableArray<HeatStore> Stores { get; init; } = [];

    public Electricity? Electricity { get; init; }

    public double? CycleHours { get; init; }

    /// <summary>On an expanded problem, the streams that stand for heat pumps and stores.</summary>
    public ImmutableHashSet<string> MachineStreams { get; init; } = [];

    /// <summary>Set on a problem derived from another, whose rules may name streams and periods that were left behind.</summary>
    public bool AllowsUnknownNames { get; init; }
}
