namespace HeatIntegration.Execution;

/// <summary>Where a long call stands. It may be reported from any thread.</summary>
/// <param name="Stage">What is being done, in a word or two for people to read.</param>
/// <param name="Best">The best value so far of what this stage seeks, such as a count of units; null before the first answer.</param>
/// <param name="Bound">What no answer can beat; null where nothing is known.</param>
/// <param name="Elapsed">The time since the call began.</param>
public sealed record SearchProgress(string Stage, double? Best, double? Bound, TimeSpan Elapsed);
