namespace HeatIntegration.Files.Tables.Words;

/// <summary>What a column holds. Those from <see cref="Supply"/> on hold numbers.</summary>
internal enum Field
{
    None,
    Note,
    Name,
    UtilityName,
    Type,
    Period,

    /// <summary>Completes a period that is a date.</summary>
    TimeOfDay,

    /// <summary>When a stream starts to flow.</summary>
    Start,

    /// <summary>When it stops.</summary>
    End,
    Short,
    Soft,
    Included,
    Segment,
    Forbidden,

    /// <summary>The partners with which a stream must have an exchanger.</summary>
    Required,
    Supply,
    Target,
    TargetLow,
    TargetHigh,

    /// <summary>The one temperature of a utility.</summary>
    Temperature,
    Flow,
    MassFlow,
    SpecificHeat,
    LatentHeat,
    Duty,
    Film,
    Contribution,
    Price,
    Duration,
    MinApproach,
    Fouling,
    Capacity,
    Emissions,
    MaxBranches,
    Trim,
    TemperatureLimit,
    RequiredLoad,
}
