using HeatIntegration.Domain;

namespace HeatIntegration.Design.Model;

/// <summary>What a network must do in one period.</summary>
/// <param name="Period">The period.</param>
/// <param name="Utilities">The load, in kW, of each utility.</param>
/// <param name="YearShare">The part of the year that it stands for.</param>
/// <param name="IsFree">Whether a utility may take any load instead. One that is piped keeps its load, which sets its flow.</param>
internal sealed record PeriodGoal(Period Period, IReadOnlyDictionary<string, double> Utilities, double YearShare, bool IsFree = false)
{
    /// <summary>Whether a utility that is piped may take any flow too, as in a network that stands.</summary>
    public bool HasFreeFlows { get; init; }
}
