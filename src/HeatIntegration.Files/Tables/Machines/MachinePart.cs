namespace HeatIntegration.Files.Tables.Machines;

/// <summary>What a column of a table of heat pumps, stores or electricity holds. The first three head the names.</summary>
internal enum MachinePart
{
    HeatPump,
    Store,
    Electricity,
    Evaporating,
    Condensing,
    CarnotEfficiency,
    MinLift,
    MaxLift,
    PerKw,
    Cold,
    Hot,
    Loss,
    PerKwh,
    Fixed,
    Film,
    Price,
    Emissions,
}
