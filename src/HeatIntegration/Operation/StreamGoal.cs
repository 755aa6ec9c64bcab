using HeatIntegration.Thermal;

namespace HeatIntegration.Operation;

/// <summary>What is asked of one stream or utility in one period.</summary>
/// <param name="Curve">Its curve, whose duty is the most heat that it can exchange.</param>
/// <param name="Required">The least heat that it must exchange, in kW.</param>
/// <param name="Weight">What each missing kW adds to the period's shortfall.</param>
/// <param name="Slack">The missing heat, in kW, that is put down to rounding.</param>
/// <param name="Price">What each kW costs.</param>
/// <param name="MostFlow">For a piped utility that may take any multiple of this flow, the largest. Zero for any other.</param>
internal readonly record struct StreamGoal(
    Curve Curve, double Required = 0, double Weight = 0, double Slack = 0, double Price = 0, double MostFlow = 0)
{
    public static StreamGoal Absent { get; } = new(Curve.Absent);

    public bool HasFreeFlow => MostFlow > 0;
}
