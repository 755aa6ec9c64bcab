using System.Collections.Immutable;

namespace HeatIntegration.Files;

/// <summary>A file cannot be opened, or does not say clearly what it must. This is the only exception that the content of a file can cause.</summary>
public sealed class InputFileException : Exception
{
    internal InputFileException(string? fileName, IEnumerable<string> faults, Exception? cause = null)
        : base(null, cause)
    {
        FileName = fileName;
        Faults = [.. faults];
    }

    internal InputFileException(string fault, Exception? cause = null)
        : this(null, [fault], cause)
    {
    }

    /// <summary>The path of the file; null where it was read from a stream.</summary>
    public string? FileName { get; }

    /// <summary>What is wrong. Each entry names the place, the value and the remedy.</summary>
    public ImmutableArray<string> Faults { get; }

    /// <summary>The file's name and all its faults, one to a line.</summary>
    public override string Message => Faults is [string only]
        ? (FileName is null ? only : $"{FileName}: {only}")
        : $"{FileName ?? "The input"} has these faults:{string.Concat(Faults.Select(fault => $"{Environment.NewLine}  {fault}"))}";
}
