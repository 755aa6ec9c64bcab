namespace HeatIntegration.Networks;

/// <summary>The ways in which a network comes to need more heating than its target.</summary>
public enum CrossingKind
{
    /// <summary>An exchanger between process streams passes heat across the pinch.</summary>
    Exchanger,

    /// <summary>A heater works below the pinch.</summary>
    Heater,

    /// <summary>A cooler works above the pinch.</summary>
    Cooler,

    /// <summary>A stream's branches mix from either side of the pinch.</summary>
    Mixing,

    /// <summary>A stream leaves at another temperature than at the target: within its range, or because it misses.</summary>
    Outlet,

    /// <summary>What crosses at the target too, for a forbidden match or a utility's temperatures. It counts against the rest.</summary>
    Unavoidable,
}
