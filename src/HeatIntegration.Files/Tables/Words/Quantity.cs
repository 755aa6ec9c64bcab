namespace HeatIntegration.Files.Tables.Words;

/// <summary>What a unit measures.</summary>
internal enum Quantity
{
    /// <summary>Something that no column needs, such as a volume flow.</summary>
    Other,
    Temperature,
    Power,
    HeatCapacityFlow,
    MassFlow,
    SpecificHeat,
    SpecificEnergy,
    FilmCoefficient,
    Fouling,

    /// <summary>In kg/MWh.</summary>
    Emissions,

    /// <summary>Per kW and year.</summary>
    AnnualPrice,

    /// <summary>Per kWh.</summary>
    EnergyPrice,

    /// <summary>In hours.</summary>
    Time,
    Share,
}
