using HeatIntegration.Execution;
using HeatIntegration.Matching.Model;

namespace HeatIntegration.Matching;

/// <summary>What an engine hands over to be checked.</summary>
/// <param name="Best">Its best answer; null if it has none.</param>
/// <param name="Bound">No answer weighs less.</param>
/// <param name="Unfinished">Why it stopped, should the answer not meet the bound.</param>
internal sealed record SearchOutcome(Selection? Best, double Bound, StopReason Unfinished);
