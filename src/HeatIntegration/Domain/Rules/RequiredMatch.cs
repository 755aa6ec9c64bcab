namespace HeatIntegration.Domain;

/// <summary>A pair on which one exchanger must carry at least a given load in some period.</summary>
/// <param name="Hot">The stream or utility that gives heat.</param>
/// <param name="Cold">The one that takes it.</param>
/// <param name="Load">In kW.</param>
public readonly record struct RequiredMatch(string Hot, string Cold, double Load)
{
    /// <inheritdoc/>
    public override string ToString() => $"{Hot}-{Cold}";
}
