namespace HeatIntegration.Operation;

/// <summary>One period as the searches see it: a goal for each numbered stream. Never changed once made.</summary>
/// <param name="Name">The period's name.</param>
/// <param name="Piped">By stream, for one that runs through pipes.</param>
/// <param name="Metered">By stream, for a utility that has no pipes.</param>
/// <param name="MeanDuty">The heat of a typical stream, in kW.</param>
internal sealed record PeriodModel(string Name, StreamGoal[] Piped, StreamGoal[] Metered, double MeanDuty);
