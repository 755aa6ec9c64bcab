namespace HeatIntegration.Operability;

/// <summary>What keeps a stream from its target.</summary>
/// <param name="Kind">The sort of limit.</param>
/// <param name="Subject">The name of the exchanger for an area, an approach or a bypass; else of the stream.</param>
/// <param name="Description">The limit in words, such as "the area of exchanger 'E2'".</param>
public sealed record OperatingLimit(LimitKind Kind, string Subject, string Description)
{
    /// <inheritdoc/>
    public override string ToString() => Description;
}
