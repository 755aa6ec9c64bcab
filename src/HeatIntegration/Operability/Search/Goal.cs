namespace HeatIntegration.Operability.Search;

/// <summary>What to make least once every stream meets its target.</summary>
internal enum Goal
{
    /// <summary>Nothing: any utility load will do.</summary>
    Operable,

    /// <summary>The cost of the utilities.</summary>
    LeastCost,

    /// <summary>The area that is added to what is installed.</summary>
    LeastArea,
}
