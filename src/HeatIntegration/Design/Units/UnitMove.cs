namespace HeatIntegration.Design.Units;

/// <summary>The moves of the search for the fewest exchangers.</summary>
internal enum UnitMove
{
    /// <summary>Changes the piping near a limit that binds.</summary>
    Repipe,

    /// <summary>Adds an exchanger; and if that does not pay, removes the one that it relieved most.</summary>
    Add,

    /// <summary>
    /// Adds a handful, for a deficit that no one exchanger mends: each step prices the next, and those that do little go again.
    /// </summary>
    Grow,

    /// <summary>Removes a lightly loaded exchanger.</summary>
    Remove,

    /// <summary>Removes an exchanger, and adds the one that best fills the gap.</summary>
    Replace,

    /// <summary>Removes an exchanger whatever it costs: the one that is missed least, of many.</summary>
    Shed,
}
