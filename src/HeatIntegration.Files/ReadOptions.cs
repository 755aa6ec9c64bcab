using System.Text;

namespace HeatIntegration.Files;

/// <summary>What the reader is told besides the file. Immutable.</summary>
public sealed record ReadOptions
{
    /// <summary>The minimum approach, in kelvin. It replaces any that the file states.</summary>
    public double? MinApproach { get; init; }

    /// <summary>The encoding of text that has no byte-order mark and is not UTF-8; null for Windows-1252, with a warning.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark, '.' or ',', of numbers in a table that could be read either way, such as "1,234"; null to tell it from the other numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is neither.</exception>
    public char? DecimalMark
    {
        get;
        init => field = value is null or '.' or ',' ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Give '.' or ','.");
    }
}
