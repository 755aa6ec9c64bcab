using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace HeatIntegration.Benchmarks.Support;

/// <summary>Has BenchmarkDotNet measure one case at a time, in this process, so that a table can be printed row by row.</summary>
internal static class Harness
{
    /// <summary>The median time and the allocation of one benchmark method at one value of each of its class's parameters.</summary>
    public static (double Milliseconds, double? Megabytes) Measure<T>(string method, bool isQuick, params object[] parameters)
    {
        Job job = Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false)).WithUnrollFactor(1).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(isQuick ? 50 : 250)).WithMinInvokeCount(1).WithWarmupCount(isQuick ? 1 : 3).WithIterationCount(isQuick ? 3 : 9);
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).AddDiagnoser(MemoryDiagnoser.Default)
            .AddFilter(new SimpleFilter(found => found.Descriptor.WorkloadMethod.Name == method && found.Parameters.Items.All(item => parameters.Contains(item.Value))))
            .WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "BenchmarkDotNet"));
        return BenchmarkRunner.Run<T>(config).Reports is [BenchmarkReport { ResultStatistics: { } times } report]
            ? (times.Median / 1e6, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) / (double)(1 << 20))
            : throw new InvalidOperationException($"BenchmarkDotNet gave no result for {typeof(T).Name}.{method} at {string.Join(", ", parameters)}.");
    }
}
