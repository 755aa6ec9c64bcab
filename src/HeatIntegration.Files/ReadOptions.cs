using System.Text;

namespace HeatIntegration.Files;

/// <summary>What the reader is told besides the file. Immutable.</summary>
public sealed record ReadOptions
{
    /// <summary>The minimum approach, in kelvin. It replaces any that the file states.</summary>
    public double? MinApproach { get; init; }

    /// <summary>The encoding of text that has no byte-order mark and is not UTF-8; null for Windows-1252, with a warning.</summary>
    public Encoding? Encoding { get; init; }
}
