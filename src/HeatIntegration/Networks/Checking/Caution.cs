namespace HeatIntegration.Networks;

/// <summary>Something in a network that breaks no rule, but may be hard to build or to run.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Period">The name of the period in which it is worst.</param>
/// <param name="Subject">The name of the exchanger or stream concerned.</param>
/// <param name="Message">What to look at, with the period, the figures and the remedy.</param>
public sealed record Caution(CautionKind Kind, string Period, string Subject, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => Message;
}
