namespace HeatIntegration.Domain;

/// <summary>Whether a stream or utility gives heat or takes it.</summary>
public enum StreamKind
{
    /// <summary>It gives heat.</summary>
    Hot,

    /// <summary>It takes heat.</summary>
    Cold,
}
