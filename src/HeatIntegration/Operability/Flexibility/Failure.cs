namespace HeatIntegration.Operability;

/// <summary>Where a network stops being operable.</summary>
/// <param name="Box">The period's uncertainty.</param>
/// <param name="Direction">A point of norm 1, or all zeros where it fails at the stated figures.</param>
/// <param name="Index">The last multiple of the direction at which it was operable.</param>
/// <param name="Seen">The multiple at which the failure was first seen.</param>
/// <param name="Stream">The stream that misses just beyond the index.</param>
/// <param name="Limit">What holds it back.</param>
internal sealed record Failure(UncertaintyBox Box, double[] Direction, double Index, double Seen, string Stream, OperatingLimit Limit)
{
    /// <summary>Whether it is a stream that reaches its target before it enters, which no network can help.</summary>
    public bool IsReversal { get; init; }

    public double[] At(double multiple) => UncertaintyBox.Times(Direction, multiple);
}
