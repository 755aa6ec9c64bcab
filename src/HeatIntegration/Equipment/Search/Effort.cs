using HeatIntegration.Equipment.Model;

namespace HeatIntegration.Equipment.Search;

/// <summary>How hard temperatures are searched. It depends on the size of the LP alone, never on the clock.</summary>
/// <param name="GridSide">How many temperatures each end of a machine has on the first grid.</param>
/// <param name="Starts">How many of the best starts are refined.</param>
/// <param name="LineCorners">How many corners are tried as one temperature moves.</param>
/// <param name="Rounds">How often a start may be refined.</param>
/// <param name="SideBySide">How many temperatures each end has where all of them run in one LP.</param>
internal sealed record Effort(int GridSide, int Starts, int LineCorners, int Rounds, int SideBySide)
{
    /// <summary>Up to this many periods an LP takes a millisecond or two.</summary>
    private const int FewPeriods = 30;

    public static Effort For(Cycle cycle) => cycle.Periods.Length <= FewPeriods ? new(10, 3, 20, 4, 5) : new(6, 1, 10, 1, 3);
}
