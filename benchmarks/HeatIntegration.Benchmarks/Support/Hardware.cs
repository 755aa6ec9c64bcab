using System.Runtime.InteropServices;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>Says what a measurement was taken on.</summary>
internal static class Hardware
{
    private const string LinuxProcessors = "/proc/cpuinfo";

    /// <summary>One sentence, to stand above a table.</summary>
    public static string Line =>
        $"{Processor()}, {Environment.ProcessorCount} logical cores, {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (double)(1 << 30):0.#} GB, "
        + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.";

    private static string Processor()
    {
        string? model = File.Exists(LinuxProcessors)
            ? File.ReadLines(LinuxProcessors).FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        return model ?? RuntimeInformation.ProcessArchitecture.ToString();
    }
}
