namespace HeatIntegration.Files.Tables.Figures;

/// <summary>The figures that a file may state outside its tables.</summary>
internal enum SettingKind
{
    MinApproach,

    /// <summary>"Tmin", which is what is left of "ΔTmin" where Greek letters are lost.</summary>
    BareMinApproach,
    ExchangerApproach,

    /// <summary>Of the year, or of one period where each has its own.</summary>
    Hours,
    Duration,
    CarbonPrice,
    SplitCost,
    MinLoad,
    Cycle,
    ElectricityPrice,
    ElectricityEmissions,
    AddedAreaFixed,
    AddedAreaCost,
    AddedAreaExponent,
    MaxAddedArea,
    RelocationCost,
    RemovalCost,
    BypassCost,
    FixedCost,
    AreaCost,
    CostExponent,
    AnnualFactor,

    /// <summary>A cell in a table of heat pumps, stores or electricity. No label gives it.</summary>
    OfMachine,
}
