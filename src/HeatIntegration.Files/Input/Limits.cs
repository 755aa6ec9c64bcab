namespace HeatIntegration.Files.Input;

/// <summary>How large an input may be. docs/limits.md states the same figures.</summary>
internal static class Limits
{
    public const int Megabyte = 1 << 20;
    public const int FileBytes = 256 * Megabyte;
    public const int JsonDepth = 32;
    public const int JsonTokens = 30_000_000;
}
