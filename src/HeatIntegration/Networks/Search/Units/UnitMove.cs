namespace HeatIntegration.Networks.Search;

/// <summary>The moves of the search for the fewest units.</summary>
internal enum UnitMove
{
    /// <summary>Changes the piping near a limit that binds.</summary>
    Repipe,

    /// <summary>Adds a unit; and if that does not pay, removes the one that it relieved most.</summary>
    Add,

    /// <summary>Adds units by the handful, for a deficit that no one unit mends: each LP prices the next, and those that do little go again.</summary>
    Grow,

    /// <summary>Removes a lightly loaded unit.</summary>
    Remove,

    /// <summary>Removes a unit, and adds the one that best fills the gap.</summary>
    Replace,

    /// <summary>Removes a unit whatever it costs: the one that is missed least, of many.</summary>
    Shed,
}
