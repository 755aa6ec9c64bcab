namespace HeatIntegration.Design.Cost;

/// <summary>How hot and how long a cost chain's cycles are.</summary>
/// <param name="FirstTemperature">At a cycle's start, as a part of the annual cost for each exchanger.</param>
/// <param name="FewestMoves">For each stream, in the first cycle.</param>
/// <param name="MostMoves">For each stream, in the longest.</param>
/// <param name="RestartChance">The chance that a cycle goes back to one of the starts.</param>
/// <param name="Patience">Scales the work that may gain nothing.</param>
internal sealed record CostSchedule(
    double FirstTemperature, double FewestMoves, double MostMoves, double RestartChance = 0, double Patience = 1)
{
    /// <summary>For a whole network, which may have to reorganise.</summary>
    public static CostSchedule Thorough { get; } = new(0.12, 20, 600);

    /// <summary>For a network that is to stay much as it is.</summary>
    public static CostSchedule Brief { get; } = new(0.06, 10, 100);
}
