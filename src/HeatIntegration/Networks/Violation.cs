namespace HeatIntegration.Networks;

/// <summary>A rule that a network breaks.</summary>
/// <param name="Kind">Which rule.</param>
/// <param name="Period">The name of the period; null where it holds in all.</param>
/// <param name="Subject">The name of the stream or exchanger concerned.</param>
/// <param name="Message">What is wrong, with the figures.</param>
public sealed record Violation(ViolationKind Kind, string? Period, string Subject, string Message)
{
    /// <inheritdoc/>
    public override string ToString() => Period is null ? Message : $"Period '{Period}': {Message}";
}
