namespace HeatIntegration.Domain;

/// <summary>A hot stream or utility and a cold one, by name.</summary>
/// <param name="Hot">The one that gives heat.</param>
/// <param name="Cold">The one that takes it.</param>
public readonly record struct StreamPair(string Hot, string Cold)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Hot}-{Cold}";
}
